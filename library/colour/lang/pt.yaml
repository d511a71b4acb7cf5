# Model-written.
sentences:
  - '[converter] ({code}|{triple}|{name}) (em|para) {format}'
  - '[(que|qual) [a]] cor [é] {code} [(em|para) {format}]'
  - código ({format} [da cor]|da cor) {name}
  - say: (seletor|selecionador) de cor[es] [online|html|hex|rgb]
    set: { picker: true }
lists:
  format: { hex: hex|hexadecimal, rgb: 'rgb[a]', hsl: 'hsl[a]' }
texts:
  name: Cor
  format: { hex: Hex, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: '{names} em CSS'
  unnamed: Uma cor sem nome em CSS
  clamped: '{colour} está fora do intervalo, e os navegadores mostram esta cor'
  nearest: A cor sRGB mais próxima de {colour}
  cmyk_note: CMYK pela fórmula simples. O perfil de uma impressora dará outros valores.
  sample: Amostra de {colour}
  pick: Escolha uma cor
  hue: Matiz
  saturation: Saturação
  lightness: Luminosidade
examples:
  '#ff8800 em rgb': { format: rgb }
  seletor de cores: { picker: true }
never: [a cor púrpura, cor do ano, código de cores resistor]
