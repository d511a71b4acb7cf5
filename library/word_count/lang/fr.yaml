# Model-written.
sentences:
  - (compter [les]|compteur de) {unit} {text}
  - <how_many> (dans le|du) mot {word}
  - say: <how_many> [dans|de] {text}
    set: { needsQuotes: true }
rules:
  how_many: (combien de|nombre de|compter les) {unit} [y a-t-il]
lists:
  unit: { word: 'mot[s]', character: 'caractère[s]|signes', letter: 'lettre[s]' }
words:
  talk: page pages livre roman mémoire document d'un d'une
texts:
  name: Décompte
  subtitle: Dans « {text} »
  unit:
    word: '{count, plural, one {mot} other {mots}}'
    character: '{count, plural, one {caractère} other {caractères}}'
    letter: '{count, plural, one {lettre} other {lettres}}'
  fact: { word: Mots, character: Caractères, unspaced: Sans espaces, bytes: Octets UTF-8 }
examples: [combien de lettres dans le mot anticonstitutionnellement]
never: [combien de lettres dans l'alphabet, compteur de mots en ligne]
