# Model-written.
rules:
  roman: 罗马数字
sentences:
  - '[把|将] {number} [年] [的|用|<into>] <roman> [<what_is>|怎么写|怎么表示|表示|写法]'
  - <roman> [的] {number} [<what_is>|怎么写|怎么表示]
  - (<roman>; {numeral}) [<how_much>|<means>|(代表|表示) (几|多少)|<into> [阿拉伯] 数字]
  - '{numeral} (是 (数字几|什么数字)|<into> 阿拉伯数字)'
texts:
  name: 罗马数字
  numeral: 罗马数字 {numeral}
  number: '{number} 的罗马数字写法'
examples:
  1987用罗马数字怎么写: { number: 1987 }
  罗马数字xl是多少: { numeral: 40 }
never: [罗马数字, 罗马数字1到10, 罗马帝国]
