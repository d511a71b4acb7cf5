# Model-written.
sentences:
  - '[el|un] calendario [actual|mensual|de hoy]'
  - say: '[el|un] calendario [<of>|para] ({month}|{year})'
    sure: true
texts:
  name: Calendario
  previous: '{step, select, month {Mes} other {Año}} anterior'
  next: '{step, select, month {Mes} other {Año}} siguiente'
examples:
  calendario julio de 1969: { month: { iso: '1969-07-01' } }
  calendario 2030: { year: { iso: '2030-01-01' } }
never: [calendario maya, calendario escolar 2027, calendario de adviento]
