# Model-written.
rules:
  prime: 质数|素数
  is: 是|是不是|是否 [是|为]
sentences:
  - say: '{number} 是 (<prime> 还是合数|合数还是 <prime>)'
    set: { wanted: primeOrComposite }
  - say: '[判断] {number} <is> [<a>] <prime>'
    set: { wanted: primality }
  - say:
      - '[把|将] ({number} [的]; (分解 (质|素) 因数|(质|素) 因数分解|因数分解)) [<what_is>]'
      - '{number} 的 (质|素) 因 (数|子) [有哪些|<what_is>]'
    set: { wanted: factorization }
  - say: '{number} (的 [所有|全部] (因数|约数|因子) [有哪些|有几个|有多少个|<what_is>]|有 (哪些|几个|多少个) (因数|约数))'
    set: { wanted: divisors }
  - say: (大于 {number} 的 (最小 [的]|第一个)|{number} [之] 后 [的] (下|第) 一个) <prime> [<what_is>]
    set: { wanted: nextPrime }
  - say: '[(1|一) (到|至|\-|~)] {number} (以内|之内|内) [的] [所有] <prime> [表|有哪些|有几个|有多少 [个]]|(1|一) (到|至|\-|~) {number} [之间] 的 <prime> [有哪些]'
    set: { wanted: primesUpTo }
  - say: 小于 {number} 的 [所有] <prime> [有哪些]
    set: { wanted: primesBelow }
  - say: '[求] ({numbers} [的]; 最大公 (约数|因数|因子)) [<how_much>]'
    set: { wanted: greatestDivisor }
  - say: '[求] ({numbers} [的]; 最小公倍数) [<how_much>]'
    set: { wanted: leastMultiple }
texts:
  name: 质数与因数
  verdicts: { prime: 是, probable: 极可能是, composite: 不是, neither: 不是 }
  kinds: { prime: 质数, probable: 极可能是质数, composite: 合数, neither: 都不是 }
  reasons:
    prime: '{number} 是质数'
    probable: '{number} 通过了 13 轮米勒－拉宾检验，但这不是证明'
    composite: '{number} 不是质数，是合数'
    neither: '{number} 不是质数，质数从 2 开始'
  primeFactors: 质因数
  primeFactorsOf: '{number} 的质因数分解'
  ownFactor: '{number} 是质数，质因数只有它本身'
  factorsOf: '{number} 的 {count} 个因数'
  nextPrime: 大于 {number} 的最小质数
  primesUpTo: '{number} 以内的 {count} 个质数'
  greatestDivisor: '{numbers} 的最大公约数'
  leastMultiple: '{numbers} 的最小公倍数'
examples:
  221是质数吗: { wanted: primality }
  84分解质因数: { wanted: factorization }
  24和60的最大公约数是多少: { wanted: greatestDivisor }
never: [什么是质数, 质数的孤独, 最小公倍数怎么求]
