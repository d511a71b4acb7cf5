# Model-written.
# The card is of equal payments, 等额本息, so no sentence takes 等额本金.
rules:
  loan: 贷款|贷|借款|车贷|消费贷
  mortgage: 房贷|按揭 [贷款]|(住房|商业|公积金) 贷款|商贷
  rate: '[年] [利率|利息|息|化] [是|为] ({percent} %|百分之 {percent})|[年] 利率 [是|为] {percent}|月 (利率|息) [是|为] {monthlyPercent} %'
  term: '[分|贷|期限] ({years} 年 [期]|{months} (个月|期)) [还清|还]'
  deposit: 首付 ({depositPercent} %|{deposit})
  ask: '[等额本息] [[的] (月供|每 [个] 月 [要] 还 [款]|[总] 利息) [<how_much>] [钱]|计算]'
sentences:
  - say:
      - (<loan>; {price}; <rate>; <term>; [<deposit>]) <ask>
      - '[在线] (贷款|车贷|月供|等额本息) [利息|月供|还款] 计算器 [在线]'
    sure: true
  - say:
      - (<mortgage>; {price}; <rate>; <term>; [<deposit>]) <ask>
      - '[在线] (<mortgage>) [利息|月供|还款] 计算器 [在线]'
    set: { kind: mortgage }
    sure: true
texts:
  name: 贷款
  unit: 每月
  terms: '{amount}，期限 {term}，年利率 {percent}%，等额本息'
  inYears: '{count, number} 年'
  inMonths: '{count, number} 个月'
  rateMayChange: 总额假定利率在前 {count} 年之后保持不变。
  totalInterest: 利息总额
  totalRepaid: 还款总额
  amount: 贷款金额
  percent: 年利率 %
  years: 年限
  check: 请检查下面的数字
  chart: '每{period, select, year {年} other {月}}偿还的本金和利息'
  period: '第 {number} {period, select, year {年} other {个月}}'
  principal: 本金
  interest: 利息
examples:
  房贷100万30年利率3.5%月供多少: { percent: 3.5, years: 30, price: { amount: 1000000 } }
  贷款8000元 月利率1.5% 18期: { monthlyPercent: 1.5, months: 18 }
never: [房贷利率, 贷款100万30年月供多少, 房贷100万30年利率3.5%等额本金, 提前还款计算器]
