# Model-written.
rules:
  ask: convertir|qué hora (es|son|será[n])
  source: '[en|<of>] {from}'
  difference: diferencia (horaria|de hora[s]|de horario)|[cuántas] horas de diferencia [hay]
sentences:
  # A time and two zones leave no doubt about any of them.
  - say:
      - '[<ask>] ({time}; [{day}]) <source> (a|en|=|→|qué hora (es|son|será) en) {to}'
      - (si|cuando) (son|es) {time} <source> qué hora (es|son|será) en {to}
      - (si|cuando) en {from} (son|es) {time} qué hora (es|son|será) en {to}
      - qué hora (es|son|será) en {to} (si|cuando) ((son|es) {time} <source>|en {from} (son|es) {time})
    sure: true
  # With one zone, the other is the reader's.
  - '[<ask>] {time} (en|hora [<of>]) {from} [{day}]'
  - '[<what_is>|qué|cuánta] [la] <difference> [hay] [entre|de] {from} [y|e|con|a|vs|\-] {to}'
  - '[<what_is>|qué|cuánta] [la] <difference> [hay] [con|en|de] {to}'
texts:
  name: Zonas horarias
  yours: Tu hora
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {al día siguiente} other {# días después}}'
  earlier: '{days, plural, one {el día anterior} other {# días antes}}'
  compared: '{from} → {to}'
  same: Sin diferencia
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: más
  behind: menos
  slider: Hora del día
  shared: 'Horario laboral en común: {first}, es decir, {second}.'
  noShared: Sin horario laboral en común.
  asTyped: 'Se toma {typed} al pie de la letra. Con {kept}, que rige ese día en la región: {result}.'
  asKept: 'Se toma {typed} como {kept}, que rige ese día en la región. Con {typed} en sentido estricto: {result}.'
  noSuchTime: Esa hora no existe
  skipped: Allí los relojes se adelantan y se saltan la hora {time} el {day}.
  repeated: Ese día los relojes marcan {time} dos veces. La respuesta es para la primera.
  otherDay: La fecha también podría ser el {day}.
  others: ¿Buscabas otro lugar? También existe {places}.
examples:
  diferencia horaria entre japón y perú: { to: { zone: America/Lima } }
  si son las 5 de la tarde en madrid qué hora es en tokio: { time: { hour: 17 } }
never: [medianoche en parís, 'juan 3:16', madrid a barcelona]
