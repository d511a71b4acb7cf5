# Model-written.
rules:
  percent: '{percent} (%|por-cento)'
  split: '[e] [dividido|dividida] (por|entre|para) {people} [pessoas]'
sentences:
  - sure: true
    say:
      - '[<how_much>|calcular] [a] (gorjeta [de] <percent>|<percent> de gorjeta) (de|em|sobre|para) [uma conta de] {bill} [<split>]'
      - '[conta de] {bill} (com|mais) (gorjeta de <percent>|<percent> de gorjeta) [<split>]'
      - '[calcular|quanto dar de] gorjeta (para|sobre|em) [uma conta de] {bill} [<split>]'
      - calculadora de gorjeta[s]|calcular [a] gorjeta
texts:
  name: Gorjeta
  unit: de gorjeta
  shareOf: '{percent}% de {bill}'
  total: Total
  eachPays: '{count, plural, one {Uma pessoa paga} other {Cada um dos # paga}}'
  amount: Conta
  percent: Gorjeta, %
  people: Pessoas
  check: Verifique os números abaixo
examples:
  10% de gorjeta em 180 reais: { percent: 10, bill: { amount: 180 } }
  conta de 90 com 10% de gorjeta dividida por 3: { people: 3 }
never: [gorjeta é obrigatória, lei da gorjeta]
