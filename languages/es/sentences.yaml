# Model-written. ../en/sentences.yaml shows the keys.
before:
  - (hola|oye|ok|vale|bueno|buenas|buenos días|buenas (tardes|noches)|por favor|porfa|disculpa|perdona)
  - '[me] (puedes|podrías|puede|podría) [decir|decirme|dar|darme|mostrar|mostrarme]'
  - (dime|dígame|dame|muéstrame|enséñame|me dices|me das)
  - (quiero|quisiera|necesito|me gustaría) [saber|ver|conocer]
  - '[alguien] (sabes|sabe)'
after:
  - (por favor|porfavor|porfa|gracias|muchas gracias)
rules:
  what_is: (qué|cuál) es|(qué|cuáles) son
  how_much: cuánto[s] (es|son)
  a: un|una
  the: el|la|los|las
  of: de|del
  now: ahora [mismo]|ahorita|en este momento|actualmente
pointers: en de del a al para desde hasta entre con
# Real words that are one letter from a word of a sentence, and so are no slip for it.
not_slips: >-
  calculador cronometra cronometrar temporizado temporizar generadora convertido conversación diferencial
  diferencias diferenciar elementos hipotecar hipotecas capitales continentes contenente densidades
  calendarios constantes
words:
  # By these, `md5 para descifrar` is talk about a tool, and not a text to give it.
  talk: >-
    gratis gratuito línea calculadora generador convertidor conversor herramienta programa aplicación función comando
    fórmula atajo teclado ejemplo ejemplos significado definición diferencia tabla lista longitud archivo archivos
    imagen imágenes foto texto caracteres español descargar algoritmo sirve funciona
  # A text that starts with one of these is the rest of a question.
  openings: qué que cómo como cuál cual cuándo cuando por para con sin y o de del desde en es a
  # By these, words describe someone and are no proper name.
  name_openings: >-
    un una mi mis tu tus su sus nuestro este esta ese esa ella yo y o en para con el la los las
  name_endings: de del el la los las y en
  not_in_names: >-
    un una es que quien cuando cuantos cuales donde mejor primer primera jubilación cantante actriz boxeador banda
    empresa género festival en cual más
  roles: >-
    presidente presidenta ministro ministra alcalde dueño fundador inventor entrenador esposa esposo marido novia
    novio padre madre hijo hija ganador
