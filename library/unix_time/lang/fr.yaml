# Model-written.
sentences:
  - (<name> actuel|(heure|temps|horodatage) unix)
  - '[convertir] [le] <name> {digits} [en date]'
  - '[convertir] ({iso}|{date} [{time}]) [utc] en <name>'
rules:
  name: timestamp [unix]|(horodatage|temps|heure) unix
texts:
  name: Heure Unix
  seconds: Heure Unix {digits}, en secondes
  milliseconds: Heure Unix {digits}, en millisecondes
  microseconds: Heure Unix {digits}, en microsecondes
  yours: Votre heure ({offset})
  of: Heure Unix du {time} UTC
  inMilliseconds: En millisecondes
  iso: ISO 8601
  orElse: La date peut aussi désigner le {time}.
examples: [timestamp 1234567890 en date, 1er janvier 2024 en timestamp]
never: [horodatage, timestamp sql]
