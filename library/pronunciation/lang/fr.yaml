# Model-written.
# The pronunciations are English, so each sentence says that its word is.
sentences:
  - (comment (prononcer|se prononce|prononce-t-on) le|prononciation du) mot anglais {word}
  - prononciation anglaise (de|du mot) {word}
texts:
  name: Prononciation
  accent: Anglais américain
  phonetic: Phonétique
  also: Aussi
  several: Ce mot se prononce de plusieurs façons, selon les personnes ou selon le sens.
examples:
  comment prononcer le mot anglais choir: { word: choir }
never: [prononciation pain, comment prononcer août]
