# Model-written. ../en/dates.yaml has the same keys.
forms:
  day:
    - '{days}'
    - '[na|no] [{step}] {weekday}'
    - '[na|no] {weekday} {step}'
    - '[na|no] {weekday} [da|de] {weeks}'
    - '[{weekday}] [[o|no] dia] {figures}'
    - '[{weekday}] [[o|no] dia] {date} [de] {month} [[de|do] ({year}|{years})|{shortYear}]'
    - '[o|a|no|na] ({step} {feast}|{feast} [[de|do|em] ({year}|{years})])'
    - '(daqui [a]|dentro de|em) {ahead}'
    - '(há|faz) {ago} [atrás]'
    - '{ago} atrás'
  month:
    - '{months}'
    - '{step} {month}'
    - '[mês de] {month} [[de|do] ({year}|{years})]'
    - '{monthNumber}/{year}'
  year:
    - '[ano [de]] {year}'
    - '{years}'
weekdays: { segunda: 1, terça: 2, quarta: 3, quinta: 4, sexta: 5 }
# Only the first of a month is an ordinal.
dates:
  [
    primeiro|um,
    dois,
    três,
    quatro,
    cinco,
    seis,
    sete,
    oito,
    nove,
    dez,
    onze,
    doze,
    treze,
    catorze|quatorze,
    quinze,
    dezesseis|dezasseis,
    dezessete|dezassete,
    dezoito,
    dezenove|dezanove,
    vinte,
    vinte e um,
    vinte e dois,
    vinte e três,
    vinte e quatro,
    vinte e cinco,
    vinte e seis,
    vinte e sete,
    vinte e oito,
    vinte e nove,
    trinta,
    trinta e um,
  ]
endings: [º, °]
steps:
  {
    último: -1,
    última: -1,
    passado: -1,
    passada: -1,
    este: 0,
    esta: 0,
    neste: 0,
    nesta: 0,
    esse: 0,
    essa: 0,
    nesse: 0,
    nessa: 0,
    próximo: 1,
    próxima: 1,
    que vem: 1,
  }
near:
  day: { antes de ontem: -2, agora: 0, hj: 0 }
  week: { desta semana: 0, essa semana: 0, semana que vem: 1 }
  month: { deste mês: 0, esse mês: 0, mês que vem: 1 }
  year: { deste ano: 0, esse ano: 0, desse ano: 0, neste ano: 0, ano que vem: 1 }
feasts:
  new_year: [Ano-Novo, dia de ano novo]
  epiphany: [Dia de Reis]
  valentine: [Dia de São Valentim]
  sweethearts_day: [Dia dos Namorados]
  shrove_tuesday: [Terça-feira de Carnaval, carnaval, terça de carnaval, entrudo]
  ash_wednesday: [Quarta-feira de Cinzas, quarta de cinzas]
  palm_sunday: [Domingo de Ramos]
  maundy_thursday: [Quinta-feira Santa]
  good_friday: [Sexta-feira Santa, sexta santa, sexta-feira da paixão]
  easter: [Páscoa, domingo de páscoa]
  orthodox_easter: [Páscoa Ortodoxa]
  pentecost: [Pentecostes]
  corpus_christi: [Corpus Christi, corpo de deus]
  halloween: [Halloween, dia das bruxas]
  all_saints: [Dia de Todos os Santos]
  black_friday: [Black Friday]
  advent: [Primeiro Domingo do Advento]
  christmas_eve: [Véspera de Natal, consoada]
  christmas: [Natal, dia de natal]
  new_years_eve: [Véspera de Ano-Novo, réveillon, passagem de ano, virada do ano]
  labour_day: [Dia do Trabalhador, dia do trabalho]
  mothers_day: [Dia das Mães, dia da mãe]
  fathers_day: [Dia dos Pais, dia do pai]
  lunar_new_year: [Ano-Novo Chinês]
doubtful: [natal, carnaval, segunda, quarta, quinta, março]
