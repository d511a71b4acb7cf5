# Model-written.
sentences:
  - '{way} [em|de|para] [entidades] html {text}'
  - '{way} {text} (em|de|para) [entidades] html'
lists:
  way: { encode: codificar|escapar, decode: decodificar|descodificar }
words:
  talk: aspas espaço especiais entidades
texts:
  name: HTML
  encode: “{text}” codificado em HTML
  decode: “{text}” decodificado de HTML
examples:
  escapar html a & b: { way: encode }
  decodificar html &lt;b&gt;: { way: decode }
never: [escapar caracteres em html]
