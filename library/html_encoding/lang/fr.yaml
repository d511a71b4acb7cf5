# Model-written.
sentences:
  - '{way} [en] [entités] html {text}'
  - '{way} {text} en [entités] html'
lists:
  way: { encode: encoder|échapper, decode: décoder }
words:
  talk: espace espaces guillemets entités balises
texts:
  name: HTML
  encode: « {text} » encodé en HTML
  decode: « {text} » décodé du HTML
examples: [encoder html a & b]
never: [encoder les accents en html]
