# Model-written.
# The thesaurus is English, so each sentence says that its word is.
sentences:
  - '{relation} (della parola|del termine) inglese {word}'
lists:
  relation:
    synonyms: sinonimo|sinonimi
    antonyms: contrario|contrari
texts:
  name: Sinonimi inglesi
  synonyms: Sinonimi e parole simili
  oppositeOf: Contrario di “{word}”
  notAsIn: 'non “{word}” nel senso di:'
  more: '{count, plural, one {Un altro significato} other {Altri # significati}}'
  lookUp: definizione inglese di {word}
  parts: { noun: sostantivo, verb: verbo, adjective: aggettivo, adverb: avverbio }
examples: [sinonimi della parola inglese begin, contrario della parola inglese generous]
never: [sinonimo di fine, contrario di grave]
