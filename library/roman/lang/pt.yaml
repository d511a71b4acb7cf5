# Model-written.
rules:
  roman: ((número[s]|algarismo[s]|numerais|numeral) romano[s]|numeração romana)
  ask: '[<how_much>|converter|como (é|fica|[se] escreve)] [o] [número|ano]'
sentences:
  - <ask> ({number}|{numeral}) ((em|para) (<roman>|romano[s])|<roman>)
  - <ask> <roman> {numeral}
  - <ask> {numeral} (em|para) (número[s] [arábicos]|decimal)
  - (que|qual) número é {numeral} [em <roman>]
texts:
  name: Números romanos
  numeral: Número romano {numeral}
  number: '{number} em números romanos'
examples:
  1987 em algarismos romanos: { number: 1987 }
  que número é XL: { numeral: 40 }
never: [romanos 8, império romano]
