# Model-written.
sentences:
  - '[<what_is>] ({code}|{triple}|{name}) (in|zu|nach|als) {format} [umrechnen|umwandeln]'
  - (welche farbe (ist|hat)|farbe|farb-code|farbwert|hex-farbe) {any} [(in|zu|als) {format}]
  - '{any} (farbe|farb-code|welche farbe)'
  # Only CSS's names are known, and a German `rot` need not be its `red`.
  - (farb-code|farbwert) [von|für] {name}
  - say: '[online] [hex|html|css|rgb] (farbwähler|farbauswahl|farbpicker) [online]'
    set: { picker: true }
texts:
  name: Farbe
  format: { hex: Hex, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: '{names} in CSS'
  unnamed: Eine Farbe ohne Namen in CSS
  clamped: '{colour} liegt nicht im Wertebereich, daher zeigen Browser diese Farbe'
  nearest: Die Farbe in sRGB, die {colour} am nächsten kommt
  cmyk_note: CMYK nach der einfachen Formel. Ein Druckprofil ergibt andere Werte.
  sample: Farbmuster für {colour}
  pick: Farbe wählen
  hue: Farbton
  saturation: Sättigung
  lightness: Helligkeit
examples:
  'welche farbe ist #ff8800': {}
  farbwähler: { picker: true }
never: [die farbe lila, farbcode widerstand, farbe 7016, farbcode 040]
