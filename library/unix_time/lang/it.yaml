# Model-written.
sentences:
  - (<unix_time>|time-stamp|epoch) (attuale|corrente|adesso)|(tempo|ora|orario) unix
  - say:
      - '[converti|convertire] [il] <unix_time> {digits} [in data]'
      - '[converti|convertire] (<unix_time> [<of>] <moment>|<moment> in <unix_time>)'
    set: { saysTime: true }
  - '[converti|convertire] [il] (time-stamp|epoch) {digits} in data'
  - '[converti|convertire] (time-stamp <of> <moment>|<moment> in time-stamp)'
rules:
  unix_time: (tempo|ora|orario|time-stamp) unix|unix (time|time-stamp)
  moment: ({iso}|{date} [{time}]) [utc]
texts:
  name: Tempo Unix
  seconds: Tempo Unix {digits}, in secondi
  milliseconds: Tempo Unix {digits}, in millisecondi
  microseconds: Tempo Unix {digits}, in microsecondi
  yours: La tua ora ({offset})
  of: Tempo Unix di {time} UTC
  inMilliseconds: In millisecondi
  iso: ISO 8601
  orElse: La data potrebbe anche essere {time}.
examples: [timestamp attuale, timestamp 1700000000 in data]
never: [timestamp significato]
