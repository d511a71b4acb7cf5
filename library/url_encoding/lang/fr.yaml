# Model-written.
sentences:
  - "{way} [en|l'] url {text}"
  - '{way} {text} (en|pour une) url'
lists:
  way: { encode: encoder|encodage, decode: décoder|décodage }
words:
  talk: espace espaces paramètre paramètres
texts:
  name: URL
  encoded: « {text} » encodé pour une URL
  decoded: « {text} » décodé d’une URL
  form: « {text} » décodé d’une URL, avec + pour espace
  otherwise: Avec + pour espace
examples: [encoder url café & thé, décoder url caf%C3%A9]
never: [encoder url en ligne]
