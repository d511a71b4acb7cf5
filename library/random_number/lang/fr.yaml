# Model-written.
rules:
  pick: (générer|génère|tirer|tire|choisir|choisis|générateur de|tirage [de]) [moi]
  number: nombre[s]|chiffre[s]|numéro[s]|entier[s]
  range: (entre {least} et|de {least} à|{least} (à|\-)|jusqu'à) {most}
sentences:
  - tirage (au sort|aléatoire) [d'un|de] <number>
  - '[<pick>] [un|{count}] <number> (aléatoire[s]|au hasard) [<range>]'
  - (<pick> [un] <number>|un <number>|tirage (au sort|aléatoire) [[d'un] <number>]) <range> [au hasard]
texts:
  name: Nombre aléatoire
  range: '{count, plural, one {Un entier de {least, number} à {most, number}} other {# entiers de {least, number} à {most, number}, qui peuvent se répéter}}'
  again: Tirer à nouveau
examples:
  un chiffre au hasard entre 3 et 9: { least: 3, most: 9 }
never: [nombre aléatoire python, tirage au sort ligue des champions]
