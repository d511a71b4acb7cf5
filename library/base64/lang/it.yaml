# Model-written.
sentences:
  - (<called> {way}|{way} [in|da] <called>) {text}
  - '{way} {text} (in|da|con) <called>'
  - say: converti[re] {text} in <called>
    set: { way: encode }
rules:
  called: base 64
lists:
  way:
    encode: codifica[re]
    decode: decodifica[re]
words:
  talk: codifica codificare decodifica decodificare decodificatore
texts:
  name: Base64
  encoded: Codifica Base64 di “{text}”
  decoded: Decodifica Base64 di “{text}”
  otherwise: Se invece lo si codifica
examples: [codifica in base64 buongiorno, decodifica base64 Y2lhbw==]
never: [base64 come funziona, decodifica base64 online]
