# Model-written.
sentences:
  - '{sum}'
  - (<how_much>|calcula[r]) {sum}
  - '[<how_much>|calcula[r]|convertir] {sum} (en|a) {to} [(por|el|/) {per}]'
texts:
  name: Calculadora
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: Tipos de referencia del {date, date, medium}
examples: [40 dólares más 25 euros en yenes]
never: [100 dólares a euros]
