# Model-written.
# The dictionary is English, so each sentence says that its word is.
sentences:
  - definição (da palavra inglesa|em inglês de) {word}
texts:
  name: Dicionário de inglês
  formOf: “{term}” é uma forma de “{base}”
  corrected: “{typed}” não está no dicionário. A palavra mais próxima é “{term}”.
  similar: 'Semelhantes: {words}'
  more: 'Mais {count, plural, one {# significado} other {# significados}}'
  parts: { noun: substantivo, verb: verbo, adjective: adjetivo, adverb: advérbio }
  usages: { informal: informal, slang: gíria, archaic: arcaico, figurative: figurado, offensive: ofensivo }
examples: [definição em inglês de tertiary, definição da palavra inglesa gift]
never: [significado de real, o que significa time, definição de data, casa em inglês]
