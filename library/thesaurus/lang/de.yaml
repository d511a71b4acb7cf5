# Model-written.
# The thesaurus is English, so each sentence says that its word is.
sentences:
  - '{relation} (für|zu|von) (das|dem) englische[n] wort {word}'
lists:
  relation:
    synonyms: synonym[e]
    antonyms: gegenteil|antonym[e]
texts:
  name: Englische Synonyme
  synonyms: Synonyme und ähnliche Wörter
  oppositeOf: Gegenteil von „{word}“
  notAsIn: 'nicht „{word}“ im Sinne von:'
  more: '{count, plural, one {# weitere Bedeutung} other {# weitere Bedeutungen}}'
  lookUp: englische Definition von {word}
  parts: { noun: Substantiv, verb: Verb, adjective: Adjektiv, adverb: Adverb }
examples:
  synonyme für das englische wort begin: { relation: synonyms }
  gegenteil von dem englischen wort generous: { relation: antonyms }
never: [synonym fast, synonym für bald, gegenteil von hell]
