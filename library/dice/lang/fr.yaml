# Model-written.
rules:
  roll: lancer|lance|jeter|jette|rouler|tirer
  sides: '[à|de] {sides} faces'
sentences:
  # Without its accent `dé` is `de`, so it needs an article or a number before it.
  - <roll> (un|le|les|des|de|{count}) dé[s] [<sides>] [en ligne|virtuel[s]]
  - (lanceur|jet|simulateur|tirage) de dé[s] [<sides>] [en ligne]
  - dé[s] [<sides>] (en ligne|virtuel[s]|aléatoire)
  - (<roll>|jet) [un|de] {notation}
texts:
  name: Dés
  dice: '{count, plural, one {# dé} other {# dés}} à {sides} faces'
  rolled: 'Tirage : {faces}'
  rolledWithBonus: 'Tirage : {faces}, puis {bonus}'
  again: Relancer
examples:
  lancer un dé à 20 faces: { sides: 20 }
  lance trois dés: { count: 3 }
never: [lancer de, lancer de poids, dé à coudre]
