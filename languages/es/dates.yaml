# Model-written. ../en/dates.yaml shows the keys.
forms:
  day:
    - '[el día de] {days}'
    - '[el] [{step}] {weekday}'
    - '[el] {weekday} {step}'
    - '[el] {weekday} de {weeks}'
    - '[el] [día|{weekday}] {figures}'
    - '[el] [día|{step}|{weekday}] {date} [de] {month} [[de|del] ({year}|{years})]'
    - '{month} {date} [de|del] {year}'
    - '[el|la] ({step} {feast}|{feast} [[de|del|en] ({year}|{years})])'
    - '(en|dentro de) {ahead}'
    - '[hoy] hace {ago}'
  month:
    - '{months}'
    - '[el] {step} {month}'
    - '[[el] mes de] {month} [[de|del] ({year}|{years})]'
    - '{monthNumber}/{year}'
  year:
    - '[[el] año|el] {year}'
    - '{years}'
months: { setiembre: 9, sep: 9 }
dates:
  [
    primero|uno|1ro|1ero,
    dos,
    tres,
    cuatro,
    cinco,
    seis,
    siete,
    ocho,
    nueve,
    diez,
    once,
    doce,
    trece,
    catorce,
    quince,
    dieciséis,
    diecisiete,
    dieciocho,
    diecinueve,
    veinte,
    veintiuno,
    veintidós,
    veintitrés,
    veinticuatro,
    veinticinco,
    veintiséis,
    veintisiete,
    veintiocho,
    veintinueve,
    treinta,
    treinta y uno,
  ]
endings: [º, °]
steps: { pasado: -1, pasada: -1, este: 0, esta: 0, próximo: 1, próxima: 1, que viene: 1 }
near:
  day: { antier: -2, antes de ayer: -2, ahora: 0 }
  week: { la semana que viene: 1 }
  month: { el mes que viene: 1, próximo mes: 1 }
  year: { año pasado: -1, el año que viene: 1, año que viene: 1, próximo año: 1 }
feasts:
  new_year: [Año Nuevo, día de año nuevo]
  epiphany: [Día de Reyes, reyes, reyes magos, día de los reyes magos, día de reyes magos]
  valentine: [San Valentín, día de san valentín]
  patrick: [Día de San Patricio]
  shrove_tuesday: [Martes de Carnaval]
  ash_wednesday: [Miércoles de Ceniza]
  # Holy Week is named with the day that it starts on.
  palm_sunday: [Domingo de Ramos (inicio de la Semana Santa), domingo de ramos, semana santa]
  maundy_thursday: [Jueves Santo]
  good_friday: [Viernes Santo]
  easter: [Domingo de Pascua, pascua, pascuas, domingo de resurrección, pascua de resurrección]
  orthodox_easter: [Pascua ortodoxa]
  easter_monday: [Lunes de Pascua]
  pentecost: [Pentecostés]
  whit_monday: [Lunes de Pentecostés]
  corpus_christi: [Corpus Christi]
  assumption: [Asunción de la Virgen]
  halloween: [Halloween]
  all_saints: [Día de Todos los Santos, todos los santos]
  black_friday: [Black Friday, viernes negro]
  advent: [Primer domingo de Adviento]
  christmas_eve: [Nochebuena, noche buena]
  christmas: [Navidad, día de navidad]
  new_years_eve: [Nochevieja, noche vieja, fin de año]
  thanksgiving: [Día de Acción de Gracias, acción de gracias]
  mothers_day: [Día de la Madre, día de las madres]
  fathers_day: [Día del Padre]
  lunar_new_year: [Año Nuevo chino]
doubtful: [julio, abril, domingo, reyes, pascua, corpus christi]
