rules:
  ask: <what_is>|how much is|calculate|convert
sentences:
  - '{sum}'
  - '{sum} ='
  - (<ask>) {sum}
  - '[<ask>] {sum} (in|to|into|as) {to} [(per|<a>|/) {per}]'
texts:
  name: Calculator
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: Reference rates of {date, date, medium}
examples:
  - $40 + €25 in pounds
  - $3.50 per gallon in euros per litre
never: [100 usd to eur, $40 + $25, 5 km + 3 eur in usd]
