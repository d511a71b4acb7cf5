# Model-written.
# The table is English, so each sentence says that its word is.
sentences:
  - englische aussprache [von] {word}
  - (aussprache [von] {word}|{word} aussprache) [auf] englisch
  - wie spricht man {word} (auf englisch|im englischen) aus
texts:
  name: Aussprache
  accent: Amerikanisches Englisch
  phonetic: Lautschrift
  also: Auch
  several: Das Wort wird je nach Person oder Bedeutung verschieden ausgesprochen.
examples:
  choir aussprache englisch: { word: choir }
  wie spricht man yacht auf englisch aus: { word: yacht }
never: [aussprache gift, englische aussprache lernen]
