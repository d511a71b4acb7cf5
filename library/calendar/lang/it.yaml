# Model-written.
sentences:
  - '[apri] [il] calendario [online|mensile|di oggi]'
  - say: '[apri] [il] calendario [di|del|dell] [mese [di]] ({month}|{year})'
    sure: true
texts:
  name: Calendario
  previous: '{step, select, month {Mese} other {Anno}} precedente'
  next: '{step, select, month {Mese} other {Anno}} successivo'
examples: [calendario, calendario marzo 2028]
never: [calendario serie a, calendario scolastico 2027, calendario dell'avvento]
