# Model-written.
sentences:
  - <called> {way} {text}
  - '{way} <called> {text}'
  - '[把|将|对] {text} (的|用|进行) <called> {way} [<what_is>]'
rules:
  called: html [实体]
lists:
  way:
    encode: 编码|转义
    decode: 解码|反转义
words:
  talk: 符 表 空格 换行 引号 标签 实体 特殊 设置 声明 utf-8 utf8 gbk gb2312
texts:
  name: HTML
  encode: “{text}”的 HTML 转义
  decode: “{text}”的 HTML 反转义
examples:
  html转义 a & b: { way: encode }
never: [html转义字符, html编码 对照表, html编码 utf-8]
