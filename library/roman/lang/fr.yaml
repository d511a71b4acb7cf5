# Model-written.
rules:
  roman: (chiffre[s]|nombre[s]) romain[s]
  ask: "[convertir|[comment] (écrire|s'écrit|écrit-on)|que vaut]"
sentences:
  - <ask> ({number}|{numeral}) ([en] <roman>|en romain)
  - <ask> <roman> [de|pour] ({number}|{numeral})
  - <ask> {numeral} en (chiffre[s]|nombre[s]) [arabe[s]]
  # DIX is 509, but this is the word for 10. With no slot, it gets nothing.
  - <ask> dix en (chiffre[s]|nombre[s]) [arabe[s]]
texts:
  name: Chiffres romains
  numeral: '{numeral} en chiffres arabes'
  number: '{number} en chiffres romains'
examples:
  1987 en chiffres romains: { number: 1987 }
  XIV en chiffres arabes: { numeral: 14 }
never: [empire romain, louis xiv, dix en chiffres]
