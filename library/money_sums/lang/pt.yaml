# Model-written.
sentences:
  - '{sum}'
  - (<how_much>|calcular) {sum}
  - '[<how_much>|calcular|converter] {sum} (em|para) {to} [(por|/) {per}]'
texts:
  name: Calculadora
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: Taxas de referência de {date, date, medium}
examples: [40 dólares + 25 euros em reais]
never: [100 dólares em reais]
