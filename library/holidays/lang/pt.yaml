# Model-written.
sentences:
  - say:
      - '[<what_is> os|lista (de|dos)|calendário (de|dos)] feriados [nacionais] ([<where>]; [[de|em|para] {year}])'
      - '[quando (é|será)|<what_is>] [o|os] próximo[s] feriado[s] [nacional|nacionais] [<where>]'
    sure: true
rules:
  where: '[<in>|<of>] {place}|{nation}'
lists:
  nation:
    {
      AR: argentinos,
      BR: brasileiros,
      DE: alemães,
      ES: espanhóis,
      FR: franceses,
      IT: italianos,
      PT: portugueses,
      US: americanos,
    }
texts:
  name: Feriados
  inYear: Feriados de {year}
  next: 'Próximo feriado: {area}'
  notIn: 'Exceto: {regions}'
  notEverywhere: Não em todas as regiões
  more: 'Mais {count, number} em algumas regiões'
  disputed: Uma segunda fonte não confirma esta lista, que pode estar incompleta ou ter um dia a mais.
  short: 'Esta lista está incompleta: algumas datas ainda não foram anunciadas.'
  comma: ', '
  stop: '. '
examples:
  feriados em portugal 2027: { place: { country: PT } }
  feriados brasileiros: { nation: BR }
never: [férias 2027, feriado prolongado pacotes]
