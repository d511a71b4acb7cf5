# Model-written.
# The dictionary is English, so each sentence says that its word is.
sentences:
  - (definition|bedeutung) des englischen (wortes|worts|begriffs) {word}
  - englische definition [von|für] {word}
texts:
  name: Englisches Wörterbuch
  formOf: „{term}“ ist eine Form von „{base}“
  corrected: „{typed}“ steht nicht im Wörterbuch. Am ähnlichsten ist „{term}“.
  similar: 'Ähnlich: {words}'
  more: '{count, plural, one {# weitere Bedeutung} other {# weitere Bedeutungen}}'
  parts: { noun: Substantiv, verb: Verb, adjective: Adjektiv, adverb: Adverb }
  usages:
    informal: umgangssprachlich
    slang: Slang
    archaic: veraltet
    figurative: übertragen
    offensive: beleidigend
examples: [englische definition von tertiary, bedeutung des englischen wortes gift]
never: [gift bedeutung, definition kind, was bedeutet rat, hand auf englisch]
