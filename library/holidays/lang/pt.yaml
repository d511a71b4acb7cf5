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
  days:
    new_years_day: Ano-Novo
    epiphany: Dia de Reis
    maundy_thursday: Quinta-feira Santa
    good_friday: Sexta-feira Santa
    holy_saturday: Sábado Santo
    easter_sunday: Páscoa
    easter_monday: Segunda-feira de Páscoa
    ascension_day: Ascensão
    pentecost: Pentecostes
    pentecost_monday: Segunda-feira de Pentecostes
    corpus_christi: Corpo de Deus
    assumption_day: Assunção
    all_saints_day: Todos os Santos
    all_souls_day: Finados
    reformation_day: Dia da Reforma
    immaculate_conception: Imaculada Conceição
    christmas_eve: Véspera de Natal
    christmas_day: Natal
    second_day_of_christmas: Segundo dia de Natal
    boxing_day: Segundo dia de Natal
    saint_stephens_day: Santo Estêvão
    eid_al_fitr: Fim do Ramadã
    eid_al_adha: Festa do Sacrifício
    islamic_new_year: Ano-Novo islâmico
    prophets_birthday: Nascimento do Profeta
    chinese_new_year: Ano-Novo chinês
    labor_day: Dia do Trabalho
    labour_day: Dia do Trabalho
    may_day: Feriado de maio
    international_womens_day: Dia Internacional da Mulher
    independence_day: Dia da Independência
    national_day: Dia Nacional
    constitution_day: Dia da Constituição
    republic_day: Dia da República
    liberation_day: Dia da Libertação
    victory_day: Dia da Vitória
    armistice_day: Dia do Armistício
    kings_birthday: Aniversário do Rei
    childrens_day: Dia das Crianças
    substitute_holiday: Feriado transferido
    german_unity_day: Dia da Unidade Alemã
    spring_bank_holiday: Feriado da primavera
    martin_luther_king_jr_day: Dia de Martin Luther King
    washingtons_birthday: Aniversário de Washington
    memorial_day: Dia da Memória
    juneteenth_national_independence_day: Juneteenth
    columbus_day: Dia de Colombo
    veterans_day: Dia dos Veteranos
    thanksgiving_day: Ação de Graças
    coming_of_age_day: Dia da Maioridade
    foundation_day: Dia da Fundação
    emperors_birthday: Aniversário do Imperador
    vernal_equinox_day: Equinócio da primavera
    autumnal_equinox_day: Equinócio do outono
    showa_day: Dia de Shōwa
    greenery_day: Dia do Verde
    marine_day: Dia do Mar
    mountain_day: Dia da Montanha
    respect_for_the_aged_day: Dia do Respeito aos Idosos
    sports_day: Dia do Esporte
    culture_day: Dia da Cultura
    labor_thanksgiving_day: Dia de Ação de Graças pelo Trabalho
  marks:
    observed: transferido
    estimated: data estimada
  marked: '{name} ({marks})'
examples:
  feriados em portugal 2027: { place: { country: PT } }
  feriados brasileiros: { nation: BR }
never: [férias 2027, feriado prolongado pacotes]
