# Model-written.
rules:
  ask: '[<what_is>|calcolo|calcola|calcolare|simulazione|simula] [<the>|<of>] [rata [mensile] [di|del|per]] [un]'
  loan: (prestito|finanziamento) [personale|auto]
  mortgage: mutuo [casa] [[a] tasso fisso]
  amount: '[di|da] {price}'
  rate: '[al|all|[a|al|con [un]] (tasso [fisso]|tan|interesse) [del|dell|al]] {percent} (%|percento|per cento) [annuo]'
  term: '[in|a|per|di|durata] ({years} anni [e {months} mesi]|{months} (mesi|rate))'
  deposit: '[con] anticipo [di|del] ({depositPercent} %|{deposit})'
  tool: (calcolo|calcola|calcolatore|simulazione|simulatore) [<the>|<of>] [rata [del]]
sentences:
  - say:
      - <ask> <loan> (<amount>; <rate>; <term>; [<deposit>]) [rata]
      - <tool> <loan> [online]
    sure: true
  - say:
      - <ask> <mortgage> (<amount>; <rate>; <term>; [<deposit>]) [rata]
      - <tool> <mortgage> [online]
    set: { kind: mortgage }
    sure: true
texts:
  name: Prestito
  unit: al mese
  terms: '{amount} in {term}, tasso annuo {percent}%, con capitalizzazione mensile'
  inYears: '{count, plural, one {# anno} other {# anni}}'
  inMonths: '{count, plural, one {# mese} other {# mesi}}'
  rateMayChange: 'I totali suppongono che il tasso resti uguale dopo {count, plural, one {il primo anno} other {i primi # anni}}.'
  totalInterest: Interessi totali
  totalRepaid: Totale da restituire
  amount: Importo
  percent: Tasso, %
  years: Anni
  check: Controlla i numeri qui sotto
  chart: Capitale e interessi pagati ogni {period, select, year {anno} other {mese}}
  period: '{period, select, year {Anno} other {Mese}} {number}'
  principal: Capitale
  interest: Interessi
examples: [calcolo rata mutuo, mutuo 150000 euro 25 anni al 3%]
never: [mutuo soccorso, mutuo prima casa, prestito inps]
