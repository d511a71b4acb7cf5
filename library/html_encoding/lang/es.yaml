# Model-written.
sentences:
  - '{way} [en|como] [entidades] html {text}'
  - '{way} {text} (en|como|para) [entidades] html'
lists:
  way: { encode: 'codifica[r]|escapa[r]', decode: 'decodifica[r]|descodifica[r]' }
words:
  talk: espacio espacios comillas acentos tildes especiales etiquetas entidades
texts: { name: HTML, encode: 'Codificación HTML de «{text}»', decode: 'Decodificación HTML de «{text}»' }
examples:
  escapar html 1 < 2: { way: encode }
never: [escapar comillas en html]
