# Model-written.
sentences:
  - '{sum}'
  - '[计算] {sum} ((等于|是) 多少 [{to}]|换算成 {to})'
texts:
  name: 计算器
  rate: '{rate, number, ::@@@@@#} {code}'
  dated: '{date, date, medium}的参考汇率'
examples:
  - 40美元加25欧元等于多少人民币
