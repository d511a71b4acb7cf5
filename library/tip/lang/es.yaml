# Model-written.
rules:
  ask: '[<what_is>|<how_much>|calcula[r]|cuánto (dejar|dejo) de] [la|el|una]'
  percent: '{percent} (%|por ciento)'
  bill: '[una cuenta de] {bill}'
  split: (entre|para) {people} [personas]
sentences:
  - sure: true
    say:
      - <ask> (propina [<of>] <percent>|<percent> de propina) (de|en|para|sobre) <bill> [<split>]
      - <ask> propina (para|sobre|por) <bill> [al <percent>] [<split>]
      - '[dividir] (<bill>; (con|más) [un|el] <percent> de propina; [<split>])'
      - (calculadora de|calcular [la]) propina[s]
texts:
  name: Propina
  unit: de propina
  shareOf: '{percent} % de {bill}'
  total: Total
  eachPays: '{count, plural, one {Una persona paga} other {Cada una de las # personas paga}}'
  amount: Cuenta
  percent: Propina, %
  people: Personas
  check: Revisa los números de abajo
examples:
  propina del 15% de 80 euros entre 3: { percent: 15, people: 3 }
never: [propina en estados unidos, propina de 5 euros]
