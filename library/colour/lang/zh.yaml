# Model-written.
sentences:
  - '[把|将] ({code}|{triple}|{name}) (<into>|的) {format} [值|颜色] [<what_is>]'
  - '{any} [是] (什么|啥) [颜] 色'
  - (颜色 [代码|值]|色值|色号) {code}
  - '{code} [的] 颜色'
  - '{name} [的] (颜色代码|色值) [<what_is>]'
  - say: '[在线] [rgb|html|css] (颜色选择器|取色器|拾色器|选色器) [在线]'
    set: { picker: true }
lists:
  format:
    hex: hex|十六进制|16 进制
    rgb: rgb[a]
    hsl: hsl[a]
texts:
  name: 颜色
  format: { hex: 十六进制, rgb: RGB, hsl: HSL, oklch: OKLCH }
  named: CSS 名称：{names}
  unnamed: 此颜色在 CSS 中没有名称
  clamped: '{colour} 超出范围，浏览器会显示为此颜色'
  nearest: sRGB 中最接近 {colour} 的颜色
  cmyk_note: CMYK 按简单公式换算，与打印机色彩配置文件的结果会有不同。
  sample: '{colour} 的色样'
  pick: 选择颜色
  hue: 色相
  saturation: 饱和度
  lightness: 亮度
examples:
  '#ff8800转rgb': { format: rgb }
  取色器: { picker: true }
never: [藏青色是什么颜色, 口红色号, 颜色搭配]
