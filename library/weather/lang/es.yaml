# Model-written.
# en.yaml says what `tense` and `vague` do. "Tiempo" is also time, and "clima" also climate.
sentences:
  - sure: false
    say:
      - '[el] (tiempo|clima) [actual] (<in>; [<when>]; [<scale>])'
      - '[el] (tiempo|clima) (<when>; [[de] {place}]; [<scale>])'
      - '[el] (tiempo|clima)|clima actual'
      - '[<what_is>] [el|la] <forecast> <anywhere>'
      - '[el|la] (pronóstico|previsión) (<when>; [(en|para) {place}])'
      - (cómo (está|estará|va a estar) el (tiempo|clima)|qué (tiempo|clima) (hace|hará|va a hacer|hay|habrá)) <inside>
      - cuál (es|será) el (tiempo|clima) (<when>; [(en|de) {place}])
      - '{place} (tiempo|clima) <when>'
  - sure: false
    set: { vague: true }
    say:
      - '[el] (tiempo|clima) {place}'
      - '{place} (tiempo|clima)'
  - sure: false
    set: { vague: true, mayBeANoun: true }
    say: '[el] (tiempo|clima) de {place}'
  - sure: false
    set: { about: temperature }
    say:
      - '[<what_is>] [la] temperatura [actual] (<in>; [<when>]; [<scale>])'
      - '[<what_is>] [la] temperatura (actual|<when>) [<scale>]'
      - (qué temperatura (hace|hay|tenemos)|cuántos grados (hace[n]|hay)|a cuántos grados estamos|hace (frío|calor)) (<in>; [<when>])
      - (qué temperatura (hace|hay|tenemos)|cuántos grados hace[n]|a cuántos grados estamos) [<when>]
  - sure: false
    set: { about: temperature, vague: true }
    say: temperatura [actual] ({place}; [<when>]; [<scale>])
  - set: { about: temperature, tense: future }
    say: (qué temperatura (hará|va a hacer)|(hará|va a hacer) (frío|calor)) <inside>
  - set: { about: high, tense: future }
    say: '[<what_is>] [la] temperatura máxima (<when>; [[en] {place}])'
  - set: { about: low, tense: future }
    say: ([<what_is>] [la] temperatura mínima|va a helar) (<when>; [[en] {place}])
  - set: { fall: rain }
    say: (está lloviendo <inside>|llueve (<now>; [<in>]))
  - set: { fall: snow }
    say: (está nevando <inside>|nieva (<now>; [<in>]))
  - set: { tense: future }
    say:
      - '[<when>] va a {fall} <inside>'
      - '[habrá|va a haber] {fall} (<when>; [<in>])'
      - '[hay] (probabilidad[es]|pronóstico|previsión) de {fall} <anywhere>'
  - set: { fall: rain, tense: future }
    say:
      - (lloverá|necesito [un] paraguas) <inside>
      - llueve (<when>; [<in>])
      - '{day} (llueve|lloverá) [<in>]'
  - set: { fall: snow, tense: future }
    say: nevará <inside>
  - set: { tense: next }
    say: (cuándo|a qué hora) (va a|vuelve a|volverá a) {fall} <inside>
  - set: { fall: rain, tense: next }
    say: cuándo lloverá <inside>
  - set: { about: wind }
    sure: false
    say:
      - ([cuánto] (hace viento|viento hace)|[la] velocidad del viento) (<in>; [<when>]; [<scale>])
      - viento (<when>; [[en] {place}])
  - set: { about: sky }
    say: ((está|estará) (nublado|soleado|despejado)|(hace|hará) sol) (<in>; [<when>])
rules:
  forecast: (pronóstico|previsión|predicción|estado) del (tiempo|clima)|(previsión|predicción) meteorológica|(pronóstico|parte) meteorológico|pronóstico extendido|meteo
  in: (en|para) ({place}|{point})|aquí|afuera|en mi (ciudad|zona|ubicación)
  when: >-
    <now>|[para|de] {day} [(por|en|a) la {part}]|esta {part}|[para|de] [el|este|esta|la] {span}|
    [para|a|en|de] [los] [próximos] {days} días|por horas
  scale: '[en] [grados] {scale}'
  inside: ([<in>]; [<when>]; [<scale>])
  anywhere: ([<in>|[de] {place}]; [<when>]; [<scale>])
lists:
  part: { morning: mañana, afternoon: tarde, evening: noche, night: madrugada }
  span:
    tonight: esta noche
    weekend: fin de semana|finde
    week: semana|[los] próximos días
  fall:
    rain: lluvia[s]|llover
    snow: nieve|nevar
  scale:
    celsius: celsius|centígrados
    fahrenheit: fahrenheit
texts:
  name: Tiempo
  source: Datos de MET Norway
  query: tiempo en {place}
  prompt: El tiempo donde estás
  hint: Indica un lugar, como en «tiempo en Lisboa».
  field: Ciudad o pueblo
  go: Mostrar
  locate: Usar mi ubicación
  change: Cambiar de lugar
  forget: Olvidar mi lugar
  remembers: Este navegador recordará tu elección.
  status:
    loading: Cargando el pronóstico…
    locating: Buscando tu ubicación…
    not_found: No hay pronóstico para ese lugar. Revisa el nombre o añade el país.
    no_position: Tu navegador no dio la ubicación. Escribe un lugar.
    unavailable: El pronóstico de tu zona no está disponible ahora.
  near: Cerca de {place}
  other_places: 'Quizá buscabas: {places}.'
  other_day: Quizá querías decir el {date}.
  today: Hoy
  rest_of_today: Lo que queda de hoy
  part: '{date}, {part, select, morning {por la mañana} afternoon {por la tarde} evening {por la noche} other {de madrugada}}'
  next_hours: Próximas 24 horas
  chart: '{what} · {when}'
  scale: Unidad de temperatura
  temperature: Temperatura
  high: Máxima
  low: Mínima
  high_and_low: Máxima y mínima
  wind: Viento
  up_to: Hasta {speed}
  humidity: Humedad
  precipitation: Precipitación
  to_midnight: Precipitación en lo que queda de hoy
  as_water: Precipitación, en agua
  from: Desde aprox.
  falls: Sí, se prevé {fall, select, snow {nieve} other {lluvia}}
  dry: No se prevé {fall, select, snow {nieve} other {lluvia}}
  falls_now: Sí, se prevé {fall, select, snow {nieve} other {lluvia}} ahora
  dry_now: No se prevé {fall, select, snow {nieve} other {lluvia}} ahora
  falls_from: '{fall, select, snow {Nieve} other {Lluvia}} desde aprox. {time}'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number} °C'
    fahrenheit: '{value, number} °F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mph'
    mm: '{value, number} mm'
    inches: '{value, number} in'
    percent: '{value, number} %'
  sky:
    clearsky: Despejado
    fair: Poco nuboso
    partlycloudy: Parcialmente nublado
    cloudy: Nublado
    fog: Niebla
    rain: 'Lluvia{strength, select, light { débil} heavy { fuerte} other {}}'
    sleet: 'Aguanieve{strength, select, light { débil} heavy { fuerte} other {}}'
    snow: 'Nevada{strength, select, light { débil} heavy { fuerte} other {}}'
    rainshowers: 'Chubascos{strength, select, light { débiles} heavy { fuertes} other {}}'
    sleetshowers: 'Chubascos{strength, select, light { débiles} heavy { fuertes} other {}} de aguanieve'
    snowshowers: 'Chubascos{strength, select, light { débiles} heavy { fuertes} other {}} de nieve'
    thunder: '{fall} con tormenta'
examples:
  el tiempo en sevilla mañana: { place: { country: ES } }
  clima monterrey: { place: { country: MX } }
  va a llover este fin de semana en bogotá: { fall: rain, span: weekend }
never:
  [
    tiempo libre,
    tiempo de espera,
    tiempo de rosas,
    tiempo de brujas,
    clima mediterráneo,
    clima de españa,
    cómo es el clima de lima,
    clima laboral,
    temperatura corporal,
  ]
