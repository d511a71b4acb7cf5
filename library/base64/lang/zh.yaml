# Model-written.
sentences:
  - '[用] <called> {way} {text}'
  - '{way} <called> {text}'
  - '[把|将|对] {text} [的|用|进行] <called> {way} [<what_is>]'
  - <called> {text}
  - say: '[把|将] {text} <into> <called> [编码]'
    set: { way: encode }
rules:
  called: base 64
lists:
  way:
    encode: 编码|加密|转码
    decode: 解码|解密
texts:
  name: Base64
  encoded: “{text}”的 Base64 编码
  decoded: “{text}”的 Base64 解码
  otherwise: 若改为编码
examples:
  base64编码 你好: { way: encode, text: { text: 你好 } }
  base64解密 aGk=: { way: decode }
never: [图片转base64, base64编码原理, base64 在线解码, base64是什么, base64解码, base64 解码]
