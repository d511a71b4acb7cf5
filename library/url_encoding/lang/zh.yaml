# Model-written.
sentences:
  - <called> {way} {text}
  - '{way} <called> {text}'
  - '[把|将|对] {text} (的|用|进行) <called> {way} [<what_is>]'
rules:
  called: url|uri|网址|百分号
lists:
  way:
    encode: 编码|转义|转码
    decode: 解码|反转义
words:
  talk: 表 空格 换行 斜杠 加号 逗号 参数 特殊 符号
texts:
  name: URL
  encoded: “{text}”的 URL 编码
  decoded: “{text}”的 URL 解码
  form: “{text}”的 URL 解码，+ 视为空格
  otherwise: 若把 + 视为空格
examples:
  url编码 北京烤鸭: { way: encode, text: { text: 北京烤鸭 } }
  url解码 %E4%BD%A0: { way: decode }
never: [url编码表, url编码 在线, url解码工具]
