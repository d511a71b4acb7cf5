rules:
  roll: roll|role|throw|toss|shoot
  fair: fair|random|virtual|online
  die: die|dice|dices
  kind: '[<fair>] [{sides} (sided|side|faced)] <die> [[with] {sides} (sides|faces|sided)]'
  dice: '[<a>|the|this|that|those|{count}] <kind>'
  rest: '[for me] [now|once|one time] [and (get|tell me|give me|show me) (the result|(a|the) number)]'
  outcome: (what [number]|how much) [do] (i|you) get (if|when) (i|you)
sentences:
  - '[<outcome>] <roll> [me] <dice> <rest>'
  - say: '[<outcome>] <roll> [me] (a pair of|a couple of|some) <kind> <rest>'
    set: { count: 2 }
  - '[do|make|simulate|the result of] [<a>] [<fair>] [{sides} sided] (dice|die) (roll|roller|throw) [with {sides} sides] [online|simulator]'
  - '[do|make|provide] a [random] (roll|throw) of <dice>'
  - '(give <dice> a roll|(<a>|the) <kind> [to be] rolled)'
  - '(roll|throw|dice roll|dice) [me] [<a>] {notation} [dice|die] <rest>'
  - '{notation} [dice|die] (roll|roller)'
texts:
  name: Dice
  dice: '{count, plural, one {# die} other {# dice}} with {sides} sides'
  rolled: Rolled {faces}
  rolledWithBonus: Rolled {faces}, then {bonus}
  again: Roll again
examples:
  would you roll a twelve-sided die: { sides: 12 }
  throw 3 dice with 8 sides: { count: 3, sides: 8 }
  roll a pair of dice: { count: 2 }
  roll 2d8 + 1: { notation: { bonus: 1 } }
never: [dice, d3, lobster roll, what is a dice roll, dice jobs, die hard, probability of rolling 2 dice]
