# Model-written.
sentences:
  - '[把|将] {text} (转换|转|改|变|换) [成|为] {style}'
  - (转换|转) [成|为] {style} {text}
lists:
  style:
    upper: '[全] 大写 [字母]'
    lower: '[全] 小写 [字母]'
    title: 标题格式|每个单词首字母大写
    sentence: 句首 [字母] 大写
    camel: '[小] 驼峰 [命名|格式]'
    pascal: (大驼峰|帕斯卡) [命名|格式]
    snake: (下划线|蛇形) [命名|格式]
    kebab: (短横线|中划线) [命名|格式]
words:
  talk: 数字 金额 人民币 字母 英文 大写 小写 驼峰 下划线 word wps
texts:
  name: 大小写
  in:
    upper: “{text}”转为大写
    lower: “{text}”转为小写
    title: “{text}”转为标题格式
    sentence: “{text}”转为句首大写
    camel: “{text}”转为小驼峰
    pascal: “{text}”转为大驼峰
    snake: “{text}”转为下划线格式
    kebab: “{text}”转为短横线格式
examples:
  把hello there转成大写: { style: upper }
  userName转下划线: { style: snake }
never: [数字转大写, 1234转大写, 下划线转驼峰]
