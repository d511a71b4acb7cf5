# Model-written.
sentences:
  - '{characters} [字] 的 <code> [<what_is>]'
  - '[字母|字符] {characters} [的] <code> [<what_is>]'
  - '{system} (码|编码) [值] {words} [(是|对应) [的] [什么] [字符]]'
  - '{notation} 是 (什么|哪个) [字|字符|符号]'
  # These are about the standard, and name no character.
  - (<code>; <topic> [<topic>] [<topic>])
  - '{system} (码|编码)'
  - (汉字|中文|字母|数字|字符|符号|空格|换行) [的] <code> [<topic>]
rules:
  code: '{system} [码|编码|码点] [值]'
  topic: >-
    表|码表|对照表|大全|字符|字符集|符号|中文|汉字|在线|工具|转换|转换器|转|解码|查询|范围|标准|官网|字体|特殊|表情|详解|原理|
    乱码|是什么|什么是|是什么意思|什么意思
lists:
  system:
    unicode: unicode|统一码
    ascii: ascii
texts:
  name: Unicode
  codePoint: 码点
  decimal: 十进制
  ascii: ASCII 码（十进制）
  codePoints: '{count} 个码点'
examples:
  A的ascii码是多少: { system: ascii, characters: A }
  龙的unicode编码: { system: unicode, characters: 龙 }
never: [ascii码表, unicode编码, unicode转中文, 汉字的unicode编码, unicode是什么]
