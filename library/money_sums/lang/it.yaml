# Model-written.
sentences:
  - '{sum}'
  - <ask> {sum}
  - '[<ask>] {sum} in {to}'
rules:
  ask: quanto (fa|fanno|è|sono)|calcola
texts:
  name: Calcolatrice
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: 'Tassi di riferimento: {date, date, medium}'
examples: [quanto fa 20 euro + 15 dollari, calcola 10 sterline più 5 dollari in euro]
never: [quanto fa freddo]
