# Model-written.
# The dictionary is English, so each sentence says that its word is.
sentences:
  - (definición|significado) de la palabra inglesa {word}
texts:
  name: Diccionario de inglés
  formOf: «{term}» es una forma de «{base}»
  corrected: «{typed}» no está en el diccionario. La palabra más parecida es «{term}».
  similar: 'Similares: {words}'
  more: '{count, plural, one {# acepción más} other {# acepciones más}}'
  parts: { noun: sustantivo, verb: verbo, adjective: adjetivo, adverb: adverbio }
  usages: { informal: coloquial, slang: jerga, archaic: arcaico, figurative: figurado, offensive: ofensivo }
examples: [definición de la palabra inglesa tertiary]
never: [definición de red, qué significa pan, define red, sin significado]
