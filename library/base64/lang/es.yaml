# Model-written.
sentences:
  - '{way} [en|a|de] <called> {text}'
  - '{way} {text} (en|a|de|desde|con) <called>'
  - <called> {way} {text}
  - say: '[convertir|pasar] {text} (a|en) <called>'
    set: { way: encode }
rules:
  called: base 64
lists:
  way: { encode: 'codifica[r]', decode: 'decodifica[r]|descodifica[r]' }
words:
  talk: codificar decodificar descodificar codificador decodificador codificación convertir pasar cifrar descifrar
texts:
  {
    name: Base64,
    encoded: 'Codificación en Base64 de «{text}»',
    decoded: 'Decodificación de Base64 de «{text}»',
    otherwise: Si se codifica,
  }
examples:
  codificar hola en base64: { way: encode }
never: [imagen a base64, decodificar base64 en línea]
