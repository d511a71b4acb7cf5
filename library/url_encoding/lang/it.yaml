# Model-written.
sentences:
  - (url {way}|{way} [in|da] url) {text}
  - '{way} {text} (in|da|per) url'
lists:
  way:
    encode: codifica[re]
    decode: decodifica[re]
words:
  talk: spazio spazi parametri speciali accenti
texts:
  name: URL
  encoded: Codifica URL di “{text}”
  decoded: Decodifica URL di “{text}”
  form: Decodifica URL di “{text}”, con + come spazio
  otherwise: Con + come spazio
examples: [codifica url caffè & latte, decodifica url ciao%20mondo]
never: [codifica url caratteri speciali]
