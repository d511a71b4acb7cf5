# Model-written.
# The abbreviations are English, so each sentence says that its own is.
sentences:
  - (significato (della|dell)|cosa significa (la|l)|per cosa sta (la|l)) (sigla|acronimo|abbreviazione) inglese {short}
  - per cosa sta {short} in inglese
texts:
  name: Sigla inglese
  usually: Il significato più comune di {short} in inglese
  also: Anche
  postal: Sigla postale
  shortFor: Abbreviazione di {phrase}
examples: [per cosa sta fbi in inglese, significato della sigla inglese asap]
never: [per cosa sta iva, sigla dragon ball]
