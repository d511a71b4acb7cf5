# Model-written.
sentences:
  - '{way} [em|de|para] base 64 {text}'
  - '{way} {text} (em|de|para) base 64'
  - say: '[converter] {text} (em|para) base 64'
    set: { way: encode }
lists:
  way: { encode: codificar|codifique, decode: decodificar|decodifique|descodificar }
words:
  talk: codificar decodificar descodificar codificação
texts:
  name: Base64
  encoded: “{text}” codificado em Base64
  decoded: “{text}” decodificado de Base64
  otherwise: Codificado
examples:
  codificar bom dia em base64: { way: encode }
  decodificar base64 aGk=: { way: decode }
never: [imagem para base64, converter arquivo em base64]
