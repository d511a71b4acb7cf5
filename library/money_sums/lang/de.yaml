# Model-written.
rules:
  ask: <what_is>|wie viel (ist|sind)|berechne
sentences:
  - '{sum}'
  - (<ask>) {sum}
  - '[<ask>] {sum} in {to} [(pro|/) {per}]'
texts:
  name: Rechner
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: Referenzkurse vom {date, date, medium}
examples:
  - 40 Dollar plus 25 Euro in Franken
