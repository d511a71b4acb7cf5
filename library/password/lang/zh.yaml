# Model-written.
# 密码 alone is about an account, so each sentence asks for one to be made.
sentences:
  - <make> [<a>] ([<sized>]; [<good>]; [{symbols}]) 密码 [<sized>]
  - '[在线] ([<sized>]; [<good>]; [{symbols}]) 密码 [在线|随机] 生成 [器|工具] [在线] [<sized>]'
  - '[<a>] ([<sized>]; 随机 [的] [强]; [{symbols}]) 密码 [<sized>]'
rules:
  good: (随机|强|高强度|安全|复杂) [的] [强]
  sized: '{size} (位 [数]|个字符) [的]'
lists:
  symbols:
    with: (带|含|包含) (符号|特殊 (字符|符号)) [的]
    without: (不带|不含|无|没有) (符号|特殊 (字符|符号)) [的]
texts:
  name: 密码
  subtitle: 密码在您的浏览器中生成，不会上传
  length: 长度
  digits: 数字
  symbols: 符号
  again: 重新生成
examples:
  生成一个16位不含符号的密码: { size: 16, symbols: without }
  随机密码: { size: null }
never: [忘记密码, 密码管理器, 达芬奇密码, 6位密码]
