# Model-written.
sentences:
  - '[生成|制作] 二维码 [生成 [器]] {text}'
  - '[把|将|给|为] {text} (生成|制作|做成|<into>) [<a>] 二维码'
  - (生成|制作) {text} 的二维码
words:
  talk: 扫描 扫码 识别 微信 支付宝 收款 付款 登录 过期 失效 打印 美化 草料
texts:
  name: 二维码
  plain: '{text} 的二维码'
  hint: 用手机相机对准二维码
examples:
  生成二维码 example.org: { text: { text: example.org } }
  把“你好”转成二维码: { text: { text: 你好 } }
never: [二维码生成器, 微信二维码, 二维码 扫描, 链接转二维码]
