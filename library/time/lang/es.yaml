# Model-written.
rules:
  nowish: <now>|hoy
  exact: actual|exacta|local|oficial
  tz: zona horaria|huso horario
sentences:
  - qué hora[s] (es|son|tienen|tenemos) ([<nowish>]; [en {zone}])
  - en {zone} qué hora[s] (es|son) [<nowish>]
  - '[<what_is>] [la] (hora|fecha y hora) [<exact>] [<nowish>] [en|<of>] {zone} [<nowish>|actual]'
  - '[<what_is>] [la] (hora <exact>|hora <now>|fecha y hora [actual])|la hora|qué hora tienes'
  - '{zone} hora [<exact>]'
  - qué (día|fecha) es [<nowish>] en {zone} [<nowish>]
  - say:
      - '[<what_is>] [el|la] <tz> [en|<of>] {zone}'
      - '[en] (qué|cuál) <tz> (tiene|usa|es|está|hay en) {zone}'
      - '[<what_is>] mi <tz>|en qué <tz> (estoy|estamos)'
    set: { asks: zone }
texts:
  name: Hora
  yours: Tu hora
  zone: Zona horaria
  timeNow: Hora actual
  fromYours: Respecto a tu hora
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: '{length} más'
  behind: '{length} menos'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} zonas horarias'
  inUse: En uso ahora en {place}
  several: Allí hay {count} horas distintas.
  others: ¿Buscabas otro lugar? También existe {places}.
  outOfSeason: Esta es la hora que rige ahora en la región. {typed} en sentido estricto es {offset}.
examples:
  qué hora es en londres: { zone: { zone: Europe/London } }
  zona horaria de perú: { zone: { zone: America/Lima }, asks: zone }
never: [hora de aventura, hora punta, hora santa, a qué hora juega españa, hora de cenar, hora del planeta]
