# Model-written.
rules:
  today: 今天|今日|<now>|最新|实时
  sum: '{sum}|{from}'
  exchange: 兑 [换] [成]|对|(换算|转换|换|转|折合|折算) [成|为]|合|比
  is: 等于|是|相当于|约等于|值|合|折合|=|[能|可以] (换|兑换|兑)
  rate: 汇率 [<today>] [查询|换算|走势 [图]|<how_much>]
sentences:
  # These words are about money.
  - set: { doubt: none }
    say:
      - '[<today>] [的] (<sum>) [<exchange>|和|与] {to} [的] [<today>] <rate>'
      - '[<today>] [的] (<sum>|{fromCountry}) [的] [<today>] <rate>'
      - '[<today>] 汇率 (<sum>) [[<exchange>] {to}]'
      - '[<today>] [在线] (汇率 [查询|(换算|转换|计算) [器]]|货币 (换算|转换) [器])'
  - set: { doubt: some }
    say:
      - '[<today>] (<sum>) [<is>|<exchange>] (多少|几) {to}'
      - '[<today>] [把|将] (<sum>) (<exchange>|<is>) {to} [<how_much>] [钱]'
      - (多少|几) {to} (<is>) {sum}
  - '{sum} (<is>) 多少钱'
texts:
  name: 汇率
  pair: '{amount} {code}：{from}兑{to}'
  dated: '{date}的参考汇率'
  amountIn: '{currency}金额'
  from: 原货币
  to: 目标货币
  swap: 互换货币
  month: 一个月
  year: 一年
  change: '{from} 兑 {to}：{change}'
  chart: '过去{period, select, year {一年} other {一个月}} 1 {from} 兑 {to} 的走势'
examples:
  - 100美元等于多少人民币
  - 日元兑人民币汇率
  - 三万韩元换多少港币
never: [100元, 美元霸权, 汇率是什么, 比特币汇率, 一元等于多少角]
