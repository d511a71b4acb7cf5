# Model-written.
sentences:
  - '{way} [en|como] [la] url {text}'
  - '{way} {text} (en|como|para) url'
lists:
  way: { encode: 'codifica[r]', decode: 'decodifica[r]|descodifica[r]' }
words:
  talk: espacio espacios parámetros especiales
texts:
  name: URL
  encoded: Codificación URL de «{text}»
  decoded: Decodificación URL de «{text}»
  form: Decodificación URL de «{text}», con + como espacio
  otherwise: Con + como espacio
examples:
  codificar url pan & vino: { way: encode }
never: [codificar url en línea]
