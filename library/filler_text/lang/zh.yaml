# Model-written.
sentences:
  - '[生成] [{count} [个] {unit} [的]] <filler> [生成器|生成]'
  - <filler> {count} [个] {unit}
rules:
  filler: lorem ipsum|乱数假文|(占位|填充) (文本|文字)
lists:
  unit:
    word: 词|单词
    sentence: 句 [子|话]
    paragraph: 段 [落]
texts:
  name: 占位文本
  copied: 占位文本
  amount:
    word: '{count} 个词的占位文本'
    sentence: '{count} 句占位文本'
    paragraph: '{count} 段占位文本'
examples:
  生成三段占位文本: { count: 3, unit: paragraph }
never: [lorem ipsum是什么意思, 占位符]
