# Model-written.
sentences:
  - say:
      - '[<which>] (<official>; [<where>]; [<when>])'
      - '[(cuándo|cuál) es] [el|los] (próximo[s]|siguiente) (<official>|[día] (festivo|feriado)) [<where>]'
    sure: true
rules:
  official: '[días] (festivos|feriados) [nacionales|oficiales]|fiestas nacionales'
  which: (cuáles|cuándo) son los|(lista|calendario) de|los
  where: '[en|<of>] {place}'
  when: '[en|<of>|para] {year}'
texts:
  name: Festivos
  inYear: Días festivos de {year}
  next: El próximo día festivo en {area}
  notIn: Excepto en {regions}
  notEverywhere: No en todas las regiones
  more: '{count, number} más en algunas regiones'
  disputed: Una segunda fuente no confirma esta lista, así que puede faltar o sobrar algún día.
  short: 'Esta lista está incompleta: aún no se han anunciado algunas fechas.'
  comma: ', '
  stop: '. '
examples:
  festivos en españa 2027: { place: { country: ES } }
  feriados chile: { place: { country: CL } }
never: [vacaciones en españa, farmacias abiertas festivos]
