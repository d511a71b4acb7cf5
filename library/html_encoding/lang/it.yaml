# Model-written.
sentences:
  - (<called> {way}|{way} [in|da] <called>) {text}
  - '{way} {text} (in|da) <called>'
rules:
  called: '[entità] html'
lists:
  way:
    encode: codifica[re]
    decode: decodifica[re]
words:
  talk: spazio accenti accentate apostrofo speciali entità virgolette
texts:
  name: HTML
  encode: Codifica HTML di “{text}”
  decode: Decodifica HTML di “{text}”
examples: ['codifica html <b>ciao</b>', 'decodifica html &lt;p&gt;']
never: [codifica html caratteri speciali]
