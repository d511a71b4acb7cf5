sentences:
  - '[convert|<what_is>] ({code}|{triple}|{name}) (to|in|as) {format}'
  - say: '[convert|<what_is>] {any} (to|in|as) {format}'
    set: { mayBeNumber: true }
  - <what_is> {code}
  - (what <colour> is|[hex] <colour> [code|hex]) {any} [(to|in|as) {format}]
  - '[hex] {any} [hex] <colour> [code|name]'
  - hex {code}|{code} hex
  - '[<what_is>] [the] <code> [for|of] [the] [<colour>] {name}'
  - '{name} [<colour>] <code>'
  - say: '[online] [hex|html|css|rgb|hsl] <colour> (picker|chooser|selector) [online]'
    set: { picker: true }

rules:
  colour: color|colour
  code: '[html|css] {format} [<colour>] [code[s]|value[s]]|[html|css] <colour> (code|value)|(html|css) <colour>'

lists:
  format:
    hex: hex|hexadecimal
    rgb: rgb[a]
    hsl: hsl[a]

texts:
  name: Colour
  format: { hex: Hex, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: '{names} in CSS'
  unnamed: A colour with no name in CSS
  clamped: '{colour} is out of range, so browsers show this'
  nearest: The nearest in sRGB to {colour}
  cmyk_note: CMYK by the plain formula. A printer’s profile will give other values.
  sample: A sample of {colour}
  pick: Pick a colour
  hue: Hue
  saturation: Saturation
  lightness: Lightness

examples:
  what is the hex code for the colour steel blue?: { name: steelblue, format: hex }
  color picker: { picker: true }
never: [color purple cast, 123456 in hex, resistor color code]
