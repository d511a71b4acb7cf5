rules:
  payment: '[monthly] (payment[s]|repayment[s]|cost|instalment[s]|installment[s]|emi)'
  ask: '[<what_is>|calculate|how much (is|are)] [the|my] [<payment> (on|for|of)] [<a>|my] [fixed [rate]]'
  extras: '[<payment>] [calculator]'
  loan: '[car|auto|personal|student|business|bank] loan <extras>'
  mortgage: (mortgage [loan]|home loan|house loan) <extras>
  amount: '[of|for|on] [<a>] {price}'
  percent: '%|percent|per cent|pct'
  # In "5% monthly payment", it is the payment that is monthly.
  rate: >-
    [at|@|with|and] [<a>] [interest [rate]|rate|apr] [of]
    ({percent} <percent> [interest [rate]|rate|apr] [(a|per) year|annual[ly]|yearly|p a|pa]
    |{monthlyPercent} <percent> ([interest] (monthly|(a|per) month)|monthly interest [rate]))
  years: years|yrs|y
  months: month[s]|mo[s]
  term: >-
    [over|for|in|term [of]] ({years} <years> [[and] {months} <months>]|{months} <months>) [term]
    |(over|for|in) [<a>] {years} (year|yr) [term]
    |{years} (year|yr) term
  # A "2 year fixed" runs far longer than two years, and a "30 year fixed" does not.
  deal: '[on|with] [<a>] ({span} (year|yr) [fixed [rate]|fix]|{span} <years> fixed [rate]|fixed [rate] for {span} (year|<years>))'
  deposit: '[with|and] [<a>] ({depositPercent} <percent>|{deposit}) (down [payment]|deposit)'
  time: <term> [<deal>]|<deal> [<term>]
  last: '[monthly (payment[s]|repayment[s])|calculator]'
sentences:
  - say:
      - '<ask> (<loan>; <amount>; <rate>; <time>; [<deposit>]) <last>'
      - '[<what_is>|calculate] [the|my] monthly (payment[s]|repayment[s]) (<amount>; <rate>; <time>; [<deposit>])'
    sure: true
  - say:
      - '<ask> (<mortgage>; <amount>; <rate>; [<time>]; [<deposit>]) <last>'
      - '<ask> <deal> (<mortgage>; <amount>; <rate>; <term>; [<deposit>]) <last>'
      - '[simple|online|monthly|home] (mortgage|home loan) [<payment>] calculator'
    set: { kind: mortgage }
    sure: true
  - '[simple|online|monthly] [car|auto|personal|student] loan [<payment>] calculator'
texts:
  name: Loan
  unit: a month
  terms: '{amount} over {term} at {percent}% a year, compounded monthly'
  inYears: '{count, plural, one {# year} other {# years}}'
  inMonths: '{count, plural, one {# month} other {# months}}'
  rateMayChange: 'The totals suppose that the rate stays the same after {count, plural, one {the first year} other {the first # years}}.'
  totalInterest: Total interest
  totalRepaid: Total repaid
  amount: Amount
  percent: Rate, %
  years: Years
  check: Check the numbers below
  chart: 'Principal and interest paid in each {period, select, year {year} other {month}}'
  period: '{period, select, year {Year} other {Month}} {number}'
  principal: Principal
  interest: Interest
examples:
  what is the monthly payment on a $25,000 car loan at 5.9% for 5 years: { percent: 5.9, years: 5 }
  30-year fixed mortgage 400k 7% with 20% down: { span: 30, depositPercent: 20 }
  loan of 8000 at 1.5% a month over 18 months: { monthlyPercent: 1.5, months: 18 }
never:
  - 30 year mortgage rates
  - 5 year fixed mortgage 180000 at 4%
  - interest only mortgage 200000 5% 30 years
  - loan 5000 at 5%
  - payday loan calculator
