# Model-written.
sentences:
  - '[in|als|aus|von] <called> {way} {text}'
  - '{way} {text} (in|als|aus|von|nach|zu|mit) <called>'
  - '{text} [in|als|aus|von|nach|zu|mit] <called> {way}'
  - <called> {text} {way}
  - <called> (von|für) {text}
  - say: '{text} (in|zu|nach|als) <called> [umwandeln]'
    set: { way: encode }
rules:
  called: base 64
lists:
  way:
    encode: kodieren|codieren|kodiere|codiere|kodiert|encodieren|enkodieren
    decode: dekodieren|decodieren|dekodiere|decodiere|dekodiert|entschlüsseln
words:
  talk: >-
    kodieren codieren dekodieren decodieren kodierung codierung dekodierung entschlüsseln verschlüsseln verschlüsselung
texts:
  name: Base64
  encoded: „{text}“ in Base64 kodiert
  decoded: „{text}“ aus Base64 dekodiert
  otherwise: Stattdessen kodiert
examples:
  hallo in base64 umwandeln: { way: encode }
  base64 dekodieren aGFsbG8=: { way: decode }
never: [bild in base64 umwandeln, base64 dekodieren online, base64 dekodieren]
