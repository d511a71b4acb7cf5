# Model-written.
# The pronunciations are English, so each sentence says that its word is.
sentences:
  - come si pronuncia ({word} in inglese|(in inglese|la parola inglese) {word})
  - pronuncia (inglese di|della parola inglese) {word}
texts:
  name: Pronuncia inglese
  accent: Inglese americano
  phonetic: Trascrizione fonetica
  also: Anche
  several: Si pronuncia in più modi, secondo chi parla o il significato.
examples: [come si pronuncia choir in inglese, pronuncia inglese di yacht]
never: [pronuncia inglese, come si pronuncia estate]
