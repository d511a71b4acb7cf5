# Model-written.
# The dictionary is English, so each sentence says that its word is.
sentences:
  - (définition|sens|signification) du mot anglais {word}
  - définition anglaise (de|du mot) {word}
texts:
  name: Dictionnaire anglais
  formOf: « {term} » est une forme de « {base} »
  corrected: « {typed} » n’est pas dans le dictionnaire. Le mot le plus proche est « {term} ».
  similar: 'Proches : {words}'
  more: '{count, plural, one {# autre sens} other {# autres sens}}'
  parts: { noun: nom, verb: verbe, adjective: adjectif, adverb: adverbe }
  usages: { informal: familier, slang: argot, archaic: vieilli, figurative: figuré, offensive: injurieux }
examples: [définition anglaise de tertiary, sens du mot anglais pain]
never: [définition pain, que veut dire coin, chat définition]
