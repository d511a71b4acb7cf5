# Model-written.
# The thesaurus is English, so each sentence says that its word is.
sentences:
  - '{relation} de la palabra inglesa {word}'
lists:
  relation: { synonyms: 'sinónimo[s]', antonyms: 'antónimo[s]' }
texts:
  name: Sinónimos en inglés
  synonyms: Sinónimos y palabras similares
  oppositeOf: Lo contrario de «{word}»
  notAsIn: 'no «{word}» en el sentido de:'
  more: '{count, plural, one {# acepción más} other {# acepciones más}}'
  lookUp: definición de la palabra inglesa {word}
  parts: { noun: sustantivo, verb: verbo, adjective: adjetivo, adverb: adverbio }
examples:
  sinónimos de la palabra inglesa begin: { relation: synonyms }
never: [sinónimos de real, antónimo de simple]
