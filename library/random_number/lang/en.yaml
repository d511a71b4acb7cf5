rules:
  pick: generate|get|pick|choose|select|draw|make
  number: '[whole] (number[s]|integer[s]|int[s])'
  span: '[between|from|in the range [of]] {least} (and|to|through|thru|&|\-|–|\.\.) {most}'
  range: <span>|(up to|out of) {most}
sentences:
  - '[<pick>] [me] [<a>|{count}] random <number> [generator|picker] [<range>]'
  - '[randomly] (pick|choose|think of) a number [at random] [<range>]'
  - '(generate|give me) a number <range>'
  - '(rng|number picker) [<range>]'
  - '(rand|random|number generator) <span>'
texts:
  name: Random number
  range: '{count, plural, one {A whole number from {least, number} to {most, number}} other {# whole numbers from {least, number} to {most, number}, which may repeat}}'
  again: Pick again
examples:
  could you give me a random number from 3 to 9: { least: 3, most: 9 }
  5 random numbers up to fifty: { count: 5, most: 50 }
  rng 1-6: { least: 1, most: 6 }
never: [random, random number in java, random number table, what is a random number, rand paul, random house]
