# Model-written.
# The table is English, and `spd` or `pc` may stand for something else in German, so each sentence says "englisch".
sentences:
  - (wofür steht|was bedeutet) die englische abkürzung {short}
  - englische abkürzung {short} [bedeutung]
  - englische abkürzung (für|von) ({place}|{phrase})
texts:
  name: Abkürzung
  usually: Wofür {short} im Englischen meist steht
  also: Auch
  postal: Postkürzel
  shortFor: Kurz für {phrase}
examples:
  wofür steht die englische abkürzung fbi: { short: fbi }
  englische abkürzung für as soon as possible: {}
never: [wofür steht ag, abkürzung straße]
