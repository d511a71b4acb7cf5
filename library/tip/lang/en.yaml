rules:
  tip: tip|gratuity
  ask: <what_is>|calculate|how much (is|to|[(should|do|would) (i|we)] [leave [as|for]])|what (should|do) (i|we) [leave [as|for]]
  percent: '{percent} (%|percent|per cent|pct)'
  meal: bill|check|tab|meal|dinner|lunch
  bill: '[<a>|the|my] ({bill} [<meal>]|<meal> [of] {bill})'
  people: ways|people|persons|friends|guests|diners
  split: '[and] ((split|divided|shared) [by|between|among|in|into] {people} [<people>]|(between|among) {people} [<people>]|[for] {people} <people>)'
sentences:
  - sure: true
    say:
      - '[<ask>] [<a>|the] <tip> [calculator] (on|for) (<bill>; [[at|with] <percent>]; [<split>])'
      - '[<ask>] ([with|plus|+|and] [<a>|the] (<percent> <tip>|<tip> [of|at] <percent>); [on|for|of] <bill>; [<split>])'
      - '[<ask>] [the] <tip> [calculator] <bill> [at|with] <percent> [<split>]'
      - 'split <bill> ([with|plus] [<a>] <percent> <tip>; ({people} <people>|(between|among|by) {people} [<people>]))'
      - '<tip> calculator <bill> [<split>]'
      - '[restaurant|online] (tip|tipping|gratuity) calculator|calculate [a|the|my] tip'
texts:
  name: Tip
  unit: tip
  shareOf: '{percent}% of {bill}'
  total: Total
  eachPays: '{count, plural, one {One pays} other {Each of # pays}}'
  amount: Bill
  percent: Tip, %
  people: People
  check: Check the numbers below
examples:
  how much should i tip on a $80 dinner: { bill: { amount: 80 } }
  $50 bill with a 20% tip split three ways: { percent: 20, people: 3 }
  split 90 euros 4 ways with 10% tip: { bill: { currency: EUR }, people: 4 }
never: [tip 120, $5 tip, 20% tip, tip of the day, tip on 50 shades, tips on saving 500 dollars]
