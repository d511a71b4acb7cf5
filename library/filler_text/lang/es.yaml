# Model-written.
sentences:
  - '[genera[r]|generador de] [{count} {unit} de] <filler>'
  - <filler> [de] {count} {unit}
rules:
  filler: '[texto] lorem ipsum|texto de relleno'
lists:
  unit: { word: 'palabra[s]', sentence: 'frase[s]|oración|oraciones', paragraph: 'párrafo[s]' }
texts:
  name: Texto de relleno
  copied: el texto de relleno
  amount:
    word: '{count, plural, one {# palabra} other {# palabras}} de texto de relleno'
    sentence: '{count, plural, one {# frase} other {# frases}} de texto de relleno'
    paragraph: '{count, plural, one {# párrafo} other {# párrafos}} de texto de relleno'
examples:
  dos párrafos de lorem ipsum: { count: 2, unit: paragraph }
never: [lorem ipsum significado]
