# Model-written.
sentences:
  - '{way} [en|du|de] <called> {text}'
  - <called> {way} {text}
  - '{way} {text} (en|depuis|de) <called>'
  - say: '[convertir] {text} en <called>'
    set: { way: encode }
rules:
  called: base 64
lists:
  way: { encode: encoder|encodage|coder, decode: décoder|décodage }
words:
  talk: encoder décoder encodage décodage binaire hexadécimal
texts:
  name: Base64
  encoded: « {text} » encodé en Base64
  decoded: « {text} » décodé du Base64
  otherwise: Avec un encodage
examples: [encoder bonjour en base64, décoder base64 aGk=]
never: [image en base64, décoder base64 en ligne]
