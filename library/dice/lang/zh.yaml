# Model-written.
rules:
  roll: 掷|摇|扔|丢|投|抛|投掷
  die: '[{sides} 面 [的]] (骰子|色子|骰)'
sentences:
  - '[在线|随机|模拟] <roll> [个|一次|一下|{count} (个|颗|枚|粒)] <die> [在线|模拟器]'
  - (在线|随机) <die>|<die> (模拟器|在线)
  - '[<roll>] (骰子|色子) {notation}|<roll> [一次|<a>] {notation}'
texts:
  name: 骰子
  dice: '{count} 个 {sides} 面骰子'
  rolled: 掷出 {faces}
  rolledWithBonus: 掷出 {faces}，再 {bonus}
  again: 再掷一次
examples:
  掷骰子: { count: null }
  摇三个八面骰子: { count: 3, sides: 8 }
never: [骰子, 骰子怎么读, 摇骰子技巧, 上帝掷骰子吗]
