sentences:
  - '<called> {way} {text}'
  - '{way} [as|to|from|in] <called> {text}'
  - '{way} {text} (as|to|from|in|into|with) <called>'
  - '{text} <called> {way}'
  - say: (htmlencode|html _ encode) {text}
    set: { way: encode }
  - say: (htmldecode|html _ decode) {text}
    set: { way: decode }

rules:
  called: html [entity|entities]

lists:
  way:
    encode: encode[d]|escape[d]
    decode: decode[d]|unescape[d]|unencode[d]

words:
  talk: >-
    space spaces ampersand apostrophe quote quotes newline special codes entity entities tags sequence sequences
    character room url

texts:
  name: HTML
  encode: HTML encoding of “{text}”
  decode: HTML decoding of “{text}”

examples:
  escape html a & b: { way: encode }
never: [html escape characters]
