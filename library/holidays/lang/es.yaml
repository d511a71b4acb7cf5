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
  days:
    new_years_day: Año Nuevo
    epiphany: Epifanía
    maundy_thursday: Jueves Santo
    good_friday: Viernes Santo
    holy_saturday: Sábado Santo
    easter_sunday: Domingo de Pascua
    easter_monday: Lunes de Pascua
    ascension_day: Ascensión
    pentecost: Pentecostés
    pentecost_monday: Lunes de Pentecostés
    corpus_christi: Corpus Christi
    assumption_day: Asunción
    all_saints_day: Todos los Santos
    all_souls_day: Día de los Difuntos
    reformation_day: Día de la Reforma
    immaculate_conception: Inmaculada Concepción
    christmas_eve: Nochebuena
    christmas_day: Navidad
    second_day_of_christmas: Segundo día de Navidad
    boxing_day: Segundo día de Navidad
    saint_stephens_day: San Esteban
    eid_al_fitr: Fin del Ramadán
    eid_al_adha: Fiesta del Sacrificio
    islamic_new_year: Año Nuevo islámico
    prophets_birthday: Nacimiento del Profeta
    chinese_new_year: Año Nuevo chino
    labor_day: Día del Trabajo
    labour_day: Día del Trabajo
    may_day: Fiesta de mayo
    international_womens_day: Día Internacional de la Mujer
    independence_day: Día de la Independencia
    national_day: Fiesta Nacional
    constitution_day: Día de la Constitución
    republic_day: Día de la República
    liberation_day: Día de la Liberación
    victory_day: Día de la Victoria
    armistice_day: Día del Armisticio
    kings_birthday: Cumpleaños del Rey
    childrens_day: Día del Niño
    substitute_holiday: Festivo trasladado
    german_unity_day: Día de la Unidad Alemana
    spring_bank_holiday: Festivo de primavera
    martin_luther_king_jr_day: Día de Martin Luther King
    washingtons_birthday: Natalicio de Washington
    memorial_day: Día de los Caídos
    juneteenth_national_independence_day: Juneteenth
    columbus_day: Día de Colón
    veterans_day: Día de los Veteranos
    thanksgiving_day: Acción de Gracias
    coming_of_age_day: Día de la Mayoría de Edad
    foundation_day: Día de la Fundación
    emperors_birthday: Cumpleaños del Emperador
    vernal_equinox_day: Equinoccio de primavera
    autumnal_equinox_day: Equinoccio de otoño
    showa_day: Día de Shōwa
    greenery_day: Día del Verdor
    marine_day: Día del Mar
    mountain_day: Día de la Montaña
    respect_for_the_aged_day: Día del Respeto a los Mayores
    sports_day: Día del Deporte
    culture_day: Día de la Cultura
    labor_thanksgiving_day: Día de Agradecimiento por el Trabajo
  marks:
    observed: trasladado
    estimated: fecha estimada
  marked: '{name} ({marks})'
examples:
  festivos en españa 2027: { place: { country: ES } }
  feriados chile: { place: { country: CL } }
never: [vacaciones en españa, farmacias abiertas festivos]
