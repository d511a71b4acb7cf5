# Model-written.
sentences:
  - calendário [online|atual|mensal|de hoje]
  - say: calendário [de|do|para] ({month}|{year})
    sure: true
texts:
  name: Calendário
  previous: '{step, select, month {Mês} other {Ano}} anterior'
  next: 'Próximo {step, select, month {mês} other {ano}}'
examples:
  calendário julho de 1969: { month: { iso: '1969-07-01' } }
  calendário 2030: { year: { iso: '2030-01-01' } }
never: [calendário maia, calendário do pis, calendário escolar 2027]
