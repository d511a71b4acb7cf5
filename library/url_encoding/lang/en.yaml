sentences:
  - '<called> {way} {text}'
  - '{way} [as|to|from|in] <called> {text}'
  - '{way} {text} (as|to|from|in|into|with) <called>'
  - '{text} <called> {way}'
  - say: (urlencode|url _ encode) {text}
    set: { way: encode }
  - say: (urldecode|url _ decode) {text}
    set: { way: decode }

rules:
  called: url|uri|percent

lists:
  way:
    encode: encode[d]|escape[d]
    decode: decode[d]|unescape[d]|unencode[d]

words:
  talk: >-
    space spaces slash comma colon ampersand plus quote quotes newline param params parameter parameters special
    component form body curl room url

texts:
  name: URL
  encoded: URL encoding of “{text}”
  decoded: URL decoding of “{text}”
  form: URL decoding of “{text}”, with + as a space
  otherwise: With + as a space

examples:
  url encode Mac & Cheese: { way: encode, text: { text: Mac & Cheese } }
never: [url encode online, how to url encode]
