# Model-written.
sentences:
  - (contar|cuenta) [las|los] {unit} {text}
  - <how_many> la palabra {word}
  - say: <how_many> {text}
    set: { needsQuotes: true }
rules:
  how_many: (cuántas|cuántos) {unit} (tiene|hay en)|(contar|número de) {unit} (de|en)
lists:
  unit: { word: palabras, character: caracteres, letter: letras }
words:
  talk: documento página páginas libro celda repetidas espacios
texts:
  name: Recuento
  subtitle: En «{text}»
  unit:
    word: '{count, plural, one {palabra} other {palabras}}'
    character: '{count, plural, one {carácter} other {caracteres}}'
    letter: '{count, plural, one {letra} other {letras}}'
  fact: { word: Palabras, character: Caracteres, unspaced: Sin espacios, bytes: Bytes en UTF-8 }
examples:
  cuántas letras tiene la palabra murciélago: { unit: letter, word: murciélago }
never: [cuántas palabras tiene el quijote, cuántas letras tiene el abecedario, contar palabras en word]
