sentences:
  - '<called> {way} {text}'
  - '{way} [as|to|from|in] <called> {text}'
  - '{way} {text} (as|to|from|in|into|with) <called>'
  - '{text} <called> {way}'
  - <called> _ {way} {text}
  - <called> [of] {text}
  - say: '[convert] {text} (to|in|into|as) <called>'
    set: { way: encode }
  - say: '[convert] {text} from <called>'
    set: { way: decode }

rules:
  called: base 64|b 64

lists:
  way:
    encode: encode[d]|escape[d]
    decode: decode[d]|unescape[d]|unencode[d]

words:
  talk: >-
    encode encoded encoding decode decoded decoding padding alphabet charset overhead url urlsafe url-safe uri hex
    binary byte bytes blob buffer json svg jpg jpeg audio video viewer encrypt encryption decrypt ascii utf8 utf-8

texts:
  name: Base64
  encoded: Base64 encoding of “{text}”
  decoded: Base64 decoding of “{text}”
  otherwise: Encoded instead

examples:
  could you base64 encode hello: { way: encode }
  aGk= from base64: { way: decode }
never: [image to base64, base64 decode online]
