# Model-written.
# The thesaurus is English, so each sentence says that its word is.
sentences:
  - '{relation} (da palavra inglesa|em inglês (de|para)) {word}'
lists:
  relation: { synonyms: 'sinônimo[s]', antonyms: 'antônimo[s]' }
texts:
  name: Sinônimos em inglês
  synonyms: Sinônimos e palavras semelhantes
  oppositeOf: O contrário de “{word}”
  notAsIn: 'não “{word}” no sentido de:'
  more: 'Mais {count, plural, one {# significado} other {# significados}}'
  lookUp: definição em inglês de {word}
  parts: { noun: substantivo, verb: verbo, adjective: adjetivo, adverb: advérbio }
examples:
  sinônimos da palavra inglesa begin: { relation: synonyms }
  antônimo em inglês de generous: { relation: antonyms }
never: [sinônimo de grande, antônimo de real]
