# Model-written.
rules:
  percent: '{percent} (%|pour-cent)'
  bill: '[une (addition|facture|note) de] {bill}'
  split: (pour|à|entre|partagé (en|entre)) {people} [personnes]
sentences:
  - sure: true
    say:
      - '[calcul[er]|combien de|quel] [le|un] pourboire ([[de|à] <percent>]; (sur|pour) <bill>; [<split>])'
      - (<percent> de pourboire; [sur|pour] <bill>) [<split>]
      - <bill> (avec|plus|+) <percent> de pourboire [<split>]
      - (calcul[er|ateur]|calculatrice) [de|du|le|un] pourboire
texts:
  name: Pourboire
  unit: de pourboire
  shareOf: '{percent} % de {bill}'
  total: Total
  eachPays: '{count, plural, one {Pour une personne} other {Par personne (#)}}'
  amount: Addition
  percent: Pourboire, %
  people: Personnes
  check: Vérifiez les nombres ci-dessous
examples:
  pourboire de 15 % sur 80 $: { percent: 15, bill: { amount: 80 } }
never: [pourboire usa, pourboire 2025]
