# Model-written.
rules:
  flip: 抛|掷|扔|丢|投掷|抛掷
sentences:
  - '[在线|随机|模拟] <flip> [[一] (个|枚|次|下)] 硬币 [在线|模拟器|决定|看正反面]'
  - <flip> ({count} (个|枚|次) 硬币|硬币 {count} 次)
  - '[硬币] 正面还是 (反面|背面)'
texts:
  name: 抛硬币
  heads: 正面
  tails: 反面
  headsLetter: 正
  tailsLetter: 反
  tally: '{heads} 正 {tails} 反'
  flips: 抛一枚均匀硬币 {count} 次
  again: 再抛一次
examples:
  抛硬币: { count: null }
  帮我掷五次硬币: { count: 5 }
never: [硬币, 抛硬币的概率, 硬币收藏价格]
