# Model-written.
sentences:
  - 'html {way} {text}'
  - '{text} [in|als|aus|für] html {way}'
lists:
  way:
    encode: kodieren|codieren|maskieren|escapen
    decode: dekodieren|decodieren
words:
  talk: leerzeichen anführungszeichen zeilenumbruch lernen website webseite seite mail
texts:
  name: HTML
  encode: „{text}“ als HTML kodiert
  decode: „{text}“ aus HTML dekodiert
examples:
  html kodieren a & b: { way: encode }
  html dekodieren &auml;: { way: decode }
never: [umlaute in html kodieren, html codieren lernen]
