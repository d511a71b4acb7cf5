# Model-written.
# The dictionary is English, so each sentence says that its word is.
sentences:
  - (definizione|significato) (della parola|del termine) inglese {word}
  - definizione inglese di {word}
texts:
  name: Dizionario inglese
  formOf: “{term}” è una forma di “{base}”
  corrected: “{typed}” non è nel dizionario. La parola più simile è “{term}”.
  similar: 'Simili: {words}'
  more: '{count, plural, one {Un altro significato} other {Altri # significati}}'
  parts: { noun: sostantivo, verb: verbo, adjective: aggettivo, adverb: avverbio }
  usages:
    { informal: informale, slang: gergale, archaic: arcaico, figurative: figurato, offensive: offensivo }
examples: [definizione inglese di tertiary, significato della parola inglese estate]
never: [estate significato, definizione di cane, cosa significa fame]
