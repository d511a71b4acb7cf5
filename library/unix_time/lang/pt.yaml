# Model-written.
sentences:
  - '[<what_is>] [<the>] ((hora|tempo|horário) unix [atual|agora]|(timestamp [unix]|unix timestamp|epoch) (atual|agora))'
  - '[converter] [o] <name> {digits} [(em|para) data [e hora]]'
  - '[converter] ({iso}|{date} [{time}]) [utc] (em|para) <name>'
rules:
  name: (timestamp [unix]|unix [timestamp]|epoch|(hora|tempo) unix)
texts:
  name: Tempo Unix
  seconds: Tempo Unix {digits}, em segundos
  milliseconds: Tempo Unix {digits}, em milissegundos
  microseconds: Tempo Unix {digits}, em microssegundos
  yours: A sua hora ({offset})
  of: Tempo Unix de {time} UTC
  inMilliseconds: Em milissegundos
  iso: ISO 8601
  orElse: A data também pode ser {time}.
examples:
  timestamp 1234567890 para data: { digits: '1234567890' }
  25/12/2024 em timestamp: { date: { iso: '2024-12-25' } }
never: [o que é timestamp, unix 101]
