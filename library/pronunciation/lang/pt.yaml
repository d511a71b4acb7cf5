# Model-written.
# The pronunciations are English, so each sentence says that its word is.
sentences:
  - (como [se] pronuncia|como pronunciar|pronúncia (de|da)) [a] [palavra] {word} em inglês
  - pronúncia (em inglês de|da palavra inglesa) {word}
texts:
  name: Pronúncia
  accent: Inglês americano
  phonetic: Transcrição fonética
  also: Também
  several: Há mais de uma pronúncia, conforme o falante ou o sentido.
examples:
  como se pronuncia choir em inglês: { word: choir }
  pronúncia da palavra inglesa yacht: { word: yacht }
never: [como se pronuncia real, pronúncia em inglês]
