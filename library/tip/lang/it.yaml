# Model-written.
rules:
  ask: '[<what_is>|calcola|calcolo|quanto è] [la]'
  percent: '[del|dell|al] {percent} (%|percento|per cento)'
  bill: '[su|per|di] [un conto di] {bill}'
  split: (diviso [per|in|tra]|in|tra|per) {people} [persone]
sentences:
  - sure: true
    say:
      - <ask> mancia (<bill>; <percent>) [<split>]
      - <ask> mancia (su|per) [un conto di] {bill} [<split>]
      - <percent> di mancia <bill> [<split>]
      - (calcolo|calcola|calcolatore) [la|della] mancia
texts:
  name: Mancia
  unit: di mancia
  shareOf: '{percent}% di {bill}'
  total: Totale
  eachPays: '{count, plural, one {Paga uno solo} other {A testa, in #}}'
  amount: Conto
  percent: Mancia, %
  people: Persone
  check: Controlla i numeri qui sotto
examples: [mancia del 10% su 85 euro, calcolo mancia]
never: [don chisciotte della mancia, mancia negli stati uniti]
