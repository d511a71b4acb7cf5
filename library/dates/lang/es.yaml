# Model-written.
sentences:
  - say:
      - '[<what_is>] [la] (fecha [de] {near}|fecha actual)'
      # Alone, `el día de mañana` is the future.
      - (<what_is> [el]|fecha del) día de {near}|[el] día de hoy
      - (qué <day> (es|será|fue|era) {near}|{near} qué <day> es|qué <day> es)
      - (a|en) (qué <day>|cuánto[s]) estamos [hoy]
      - cuál es la fecha
    set: { question: day }
  - say:
      - '[en] qué <day> (es|será|cae|caerá) {date} [[en|de] {year}]'
      - '{date} [en] qué <day> (es|será|cae)'
      - día de la semana [<of>] {date}
      - cuándo (es|será|cae|empieza) {feast} [[en|de] {year}]
      - cuándo (es|será|cae|empieza) {feastOfYear}
      - fecha[s] [<of>] {feast} [[en|de] {year}]
      - '{feastOfYear}'
    set: { question: day }
    sure: true
  # `qué día fue el 11 de septiembre` means one year, and we cannot tell which.
  - say: '[en] qué <day> (fue|era|cayó) {past} [[en|de] {year}]'
    set: { question: day }
    sure: false
  - say:
      - '[<ask>] <length> (después <of>|a partir <of>|desde) {date}'
      - (<ask> (en|dentro de) <length>|(en|dentro de) <length> qué <day> (es|será)|dentro de <length>)
      - '[<ask>] {date} (+|más) <length>'
      - suma[r] <length> (a|al) {date}
    set: { question: shift }
    sure: true
  - say:
      - (<ask> hace <length>|hace <length> qué <day> (era|fue))
      - '[<ask>] <length> antes <of> {date}'
      - '[<ask>] {date} (-|−|menos) <length>'
      - resta[r] <length> (a|al) {date}
    set: { question: shift, direction: earlier }
    sure: true
  - say: hace <length>
    set: { question: shift, direction: earlier, mayBeTitle: true }
    sure: true
  - say:
      - <count> [hay|son|van|pasaron|han pasado] (entre|desde|<of>) {date} (y|hasta|a|al) {end}
      - diferencia (de|en) {unit} entre {date} y {end}
    set: { question: between }
    sure: true
  - say:
      - (<count>|cuánto) [falta[n]|queda[n]|hay] (para|hasta) {until}
      - <count> (falta[n]|queda[n]) (para (que (termine|acabe)|terminar|acabar) el año|del año)
      - cuenta (atrás|regresiva) [para|hasta] {until}
    set: { question: until }
    sure: true
  - say: (<count>|cuánto) [han pasado|ha pasado|pasaron|van|hay|hace|transcurridos] desde {since}
    set: { question: since }
    sure: true
  - say: (cuántos años|qué edad) (tengo si nací|tiene (alguien|una persona) (que nació|nacida|nacido)) {past}
    set: { question: age }
  - say:
      - '[<what_is>] [el|la] (número de [la] semana [actual|del año]|semana (actual|del año)) [[<of>] {date}]'
      - '[en] qué [número de] semana [del año] (estamos|es) [hoy|<now>]'
      - '[en] qué [número de] semana [del año] (es|cae) {date}'
      # `semana 12` alone may be of a pregnancy.
      - '[cuándo es] [la] semana {week} [<of>] {year}'
    set: { question: week }
  - say: '[en] qué [número de] día del año (es|estamos) [{date}]|día del año [hoy]'
    set: { question: dayOfYear }
  - say: (en qué año estamos|qué año es) [hoy|<now>]|año actual
    set: { question: year }
  - say: (en qué mes estamos|qué mes es) [hoy|<now>]
    set: { question: month }
  - say: ['((es|fue|será); {year}) [un] [año] bisiesto', '{year} [año] bisiesto', 'año bisiesto {year}']
    set: { question: leapYear }
  - say: '[(cuándo|cuál) (es|será)] [el] (próximo|siguiente) año bisiesto'
    set: { question: leapYear, direction: later }
  - say: '[(cuándo|cuál) fue] [el] último año bisiesto'
    set: { question: leapYear, direction: earlier }
  - say: cuántos días (tiene|tuvo|tendrá|trae|hay en) ({month}|{year})
    set: { question: length }
    sure: true
rules:
  day: día [de la semana]|fecha
  ask: qué <day> (es|será|fue|era|cae)|cuándo (es|será|fue)|fecha [de]
  weekdays: días (hábiles|laborables|laborales)|día (hábil|laborable)
  length: '{span}|{weekdays} <weekdays>'
  count: '[cuántos|cuántas|número de|calcular] {unit}|cuánto tiempo'
lists:
  near: { yesterday: ayer, today: hoy, tomorrow: mañana }
  unit: { weekdays: <weekdays>, days: días, weeks: semanas, months: meses, years: años }
texts:
  name: Fecha
  today: hoy
  comma: ', '
  weekdays: '{count, plural, one {# día laborable} other {# días laborables}}'
  days: '{count, plural, one {# día} other {# días}}'
  weeks: '{count, plural, one {# semana} other {# semanas}}'
  months: '{count, plural, one {# mes} other {# meses}}'
  years: '{count, plural, one {# año} other {# años}}'
  ahead: Dentro de {span}
  ago: Hace {span}
  before: '{span} antes de: {date}'
  after: '{span} después de: {date}'
  fromTo: '{start} → {end}'
  localFeast: '{feast} ({country})'
  readAs: Se entiende como {date}, no {other}.
  firstNotCounted: No se cuenta la primera fecha.
  holidaysCounted: No se descuentan los días festivos.
  fromToday: Desde hoy
  isoWeek: Semana ISO
  dayOfYear: Día del año
  inDays: En días
  inWeeks: En semanas
  byCalendar: Según el calendario
  inWeekdays: De lunes a viernes
  day: Día {number}
  week: Semana {week}
  weekOfYear: Semana {week} de {year}
  byIso: 'Según ISO 8601: las semanas empiezan en lunes, y la semana 1 tiene el primer jueves del año.'
  isSo: Sí
  isNotSo: 'No'
  leap: '{year} es bisiesto: tiene 366 días'
  notLeap: '{year} no es bisiesto: tiene 365 días'
  nextLeapYear: El próximo año bisiesto
  lastLeapYear: El último año bisiesto
  leapYearBefore: Bisiesto anterior
  leapYearAfter: Bisiesto siguiente
examples:
  qué día es hoy: { question: day }
  cuántos días faltan para navidad: { question: until, unit: days }
  hace 3 días: { question: shift, direction: earlier }
never: [el día de mañana, semana 12, 28 días después, hace un año, fecha de caducidad, 5 de mayo]
