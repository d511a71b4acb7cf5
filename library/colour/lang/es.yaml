# Model-written.
sentences:
  - '[convertir|pasar] ({code}|{triple}|{name}) (a|en) {format}'
  - (qué color es [el]|código de color) {any}
  - código [{format}] [<of>] color {name}
  - say: (selector|paleta) de color[es] (html|hex|rgb|css)|selector de color[es] [online]
    set: { picker: true }
lists:
  format: { hex: hex|hexadecimal, rgb: 'rgb[a]', hsl: 'hsl[a]' }
texts:
  name: Color
  format: { hex: Hex, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: '{names} en CSS'
  unnamed: Un color sin nombre en CSS
  clamped: '{colour} está fuera de rango, así que los navegadores muestran este'
  nearest: El más cercano en sRGB a {colour}
  cmyk_note: CMYK según la fórmula simple. El perfil de una impresora dará otros valores.
  sample: Una muestra de {colour}
  pick: Elige un color
  hue: Tono
  saturation: Saturación
  lightness: Luminosidad
examples: ['#ff8800 a rgb', selector de color]
never: [el color púrpura, código de colores resistencias]
