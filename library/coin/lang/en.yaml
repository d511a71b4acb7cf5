rules:
  flip: flip|toss
  fair: '[fair|random|virtual|online] [(two|2) sided]'
  coin: '[a|the|that|this|one] <fair> (coin|quarter|dime|penny|nickel)'
  toss: '[a|the|one] <fair> (coin (flip|toss)|coinflip|cointoss|(flip|toss) of a coin)'
  side: heads|tails
  either: '[either|between] (heads (or|and) tails|head or tail|tails or heads)'
  # A caller's side changes nothing about the flip.
  call: >-
    [and|with] ((i|you) (call|choose|pick|select|take|say|have|want|win with)|(i'm|i am|you) (calling|choosing|taking)|(i'll|i will) take
    |i (hope|win if) (it's|it is)|it (will|must) be) <side>
    |<side> (i|you) win
  tell: "[and] (tell me|let me know) (the result|what [side] it (lands on|is)|(if|whether) ((it's|it is|it lands on) (<side>|<either>)|<side> wins|i win [(as|with) <side>]))"
  rest: '[for me] [please] [now] [<call>|<tell>|<either>|(to|so i can) (decide|choose|make a (choice|decision))]'
sentences:
  - '[<call> [now] [please]] [randomly] <flip> [me] <coin> [once|{count} time[s]] <rest>'
  - '(throw|spin) [me] (a|the) <fair> coin <rest>'
  - '(decide|make a (choice|decision)) by (flipping|tossing) <coin>'
  - '(if|whether|does|will) (a|the) coin [flip|toss] land[s] on (<side>|<either>)'
  - '<flip> [me] {count} <fair> coin[s] <rest>'
  - '(get|take) a coin and <flip> it <rest>'
  - "[do|perform|make|start|begin|simulate|how about|[i'll|i will] (decide|settle|determine) [it|this] (with|by)|the result[s] of] <toss> [online|simulator|generator] <rest>"
  - '[random|online|virtual] coin flipper [online]'
  - '[have] a coin (flipped|tossed)'
  - '[[randomly] (pick|choose)|do|play|go with|[a] random] <either> [<call>|<tell>]'
texts:
  name: Coin
  heads: Heads
  tails: Tails
  headsLetter: H
  tailsLetter: T
  tally: '{heads, plural, one {# head} other {# heads}}, {tails, plural, one {# tail} other {# tails}}'
  flips: '{count, plural, one {One flip} other {# flips}} of a fair coin'
  again: Flip again
examples:
  could you toss a coin, i pick heads: { count: null }
  flip a coin five times: { count: 5 }
  toss 12 fair coins: { count: 12 }
never:
  [coin collecting, what is a coin toss, coin toss super bowl, toss a coin to your witcher, flip 1000 coins]
