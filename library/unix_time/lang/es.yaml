# Model-written.
sentences:
  - '[<what_is>] [el|la] (<unix_time> [actual|<now>]|(timestamp|epoch) actual)'
  - say:
      - '[convertir] (<unix_time>; {digits}) [(a|en) fecha]'
      - '[convertir] (<unix_time> <of> <moment>|<moment> (a|en) <unix_time>)'
    set: { saysTime: true }
  - '[convertir] (timestamp|epoch|unix) {digits} (a|en) fecha'
  - '[convertir] <moment> (a|en) (timestamp|epoch|unix)'
rules:
  unix_time: (tiempo|hora|fecha|marca de tiempo) unix
  moment: ({iso}|{date} [{time}]) [utc]
texts:
  name: Tiempo Unix
  seconds: Tiempo Unix {digits}, en segundos
  milliseconds: Tiempo Unix {digits}, en milisegundos
  microseconds: Tiempo Unix {digits}, en microsegundos
  yours: Tu hora ({offset})
  of: Tiempo Unix de {time} UTC
  inMilliseconds: En milisegundos
  iso: ISO 8601
  orElse: La fecha también podría ser {time}.
examples:
  tiempo unix 1234567890 a fecha: { digits: '1234567890' }
never: [qué es unix]
