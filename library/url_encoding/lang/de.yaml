# Model-written.
sentences:
  - 'url {way} {text}'
  - '{text} [als|für|aus] url {way}'
lists:
  way:
    encode: kodieren|codieren|enkodieren|encodieren
    decode: dekodieren|decodieren
words:
  talk: leerzeichen parameter
texts:
  name: URL
  encoded: „{text}“ URL-kodiert
  decoded: „{text}“ URL-dekodiert
  form: „{text}“ URL-dekodiert, mit + als Leerzeichen
  otherwise: Mit + als Leerzeichen
examples:
  url kodieren Käse & Brot: { way: encode, text: { text: Käse & Brot } }
  url dekodieren K%C3%A4se: { way: decode }
never: [url kodieren online, umlaute url kodieren]
