# Model-written.
# The thesaurus is English, so each sentence says that its word is.
sentences:
  - '{relation} (du mot anglais|anglais de) {word}'
lists:
  relation: { synonyms: 'synonyme[s]', antonyms: 'contraire|antonyme[s]' }
texts:
  name: Synonymes anglais
  synonyms: Synonymes et mots proches
  oppositeOf: Contraire de « {word} »
  notAsIn: 'pas « {word} » au sens de :'
  more: '{count, plural, one {# autre sens} other {# autres sens}}'
  lookUp: définition anglaise de {word}
  parts: { noun: nom, verb: verbe, adjective: adjectif, adverb: adverbe }
examples: [synonymes du mot anglais begin, contraire du mot anglais generous]
never: [synonyme important, contraire de large]
