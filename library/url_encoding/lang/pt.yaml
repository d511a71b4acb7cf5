# Model-written.
sentences:
  - '{way} [em|de|para] url {text}'
  - '{way} {text} (em|de|para) url'
lists:
  way: { encode: codificar|escapar, decode: decodificar|descodificar }
words:
  talk: espaço barra especiais parâmetros
texts:
  name: URL
  encoded: “{text}” codificado para URL
  decoded: “{text}” decodificado de URL
  form: “{text}” decodificado de URL, com + como espaço
  otherwise: Com + como espaço
examples:
  codificar url pão & queijo: { way: encode }
  decodificar url a%20b: { way: decode }
never: [decodificar url online, como codificar url]
