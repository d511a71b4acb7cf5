# Model-written.
sentences:
  - '{sum}'
  - (combien (font|fait)|calculer) {sum}
  - '[combien (font|fait)|calculer|convertir] {sum} en {to} [(par|le|/) {per}]'
texts:
  name: Calculatrice
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: Taux de référence du {date, date, medium}
examples: [40 dollars + 25 euros en francs suisses]
never: [100 dollars en euros]
