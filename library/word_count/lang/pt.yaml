# Model-written.
sentences:
  - quantas {unit} tem (a|na) palavra {word}
  - a palavra {word} tem quantas {unit}
  - contar [as|os] {unit} {text}
  - say: (quantas|quantos) {unit} (tem|há) [em] {text}
    set: { needsQuotes: true }
lists:
  unit: { word: palavras, character: caracteres|carateres, letter: letras }
words:
  talk: redação página páginas livro documento célula
texts:
  name: Contagem
  subtitle: Em “{text}”
  unit:
    word: '{count, plural, =1 {palavra} other {palavras}}'
    character: '{count, plural, =1 {caractere} other {caracteres}}'
    letter: '{count, plural, =1 {letra} other {letras}}'
  fact: { word: Palavras, character: Caracteres, unspaced: Sem espaços, bytes: Bytes em UTF-8 }
examples:
  quantas letras tem a palavra paralelepípedo: { unit: letter, word: paralelepípedo }
  contar palavras o rato roeu a roupa: { unit: word }
never: [quantas letras tem o alfabeto, contar palavras no word]
