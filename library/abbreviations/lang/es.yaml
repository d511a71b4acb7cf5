# Model-written.
# The abbreviations are English, so only the card is in Spanish.
texts:
  name: Abreviatura
  usually: Lo que suele significar {short} en inglés
  also: También
  postal: Abreviatura postal
  shortFor: Abreviatura de {phrase}
