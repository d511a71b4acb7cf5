# Model-written.
rules:
  ask: '[<what_is>|trova|calcola|calcolo|elenco] [tutti] [<the>|<of>]'
sentences:
  - say: '[il] {number} è [un] [numero] primo o composto'
    set: { wanted: primeOrComposite }
  - say: '[il] {number} (è [un] [numero]|numero) primo|è primo [il] {number}'
    set: { wanted: primality }
  - say:
      - <ask> (scomposizione [in fattori [primi]]|fattori primi|fattorizzazione) [di|del] {number}
      - (scomponi|scomporre|fattorizza) ({number}; [in fattori [primi]])
      - '{number} [scomposto] in fattori primi'
    set: { wanted: factorization }
  - say: <ask> divisori [di|del] {number}
    set: { wanted: divisors }
  - say: <ask> [primo|prossimo] numero primo (dopo [il]|successivo a) {number}
    set: { wanted: nextPrime }
  - say: <ask> numeri primi (fino a|(da|tra) (0|1|2) (a|e)) {number}
    set: { wanted: primesUpTo }
  - say: <ask> numeri primi (minori di|inferiori a) {number}
    set: { wanted: primesBelow }
  - say: <ask> (mcd|m\.c\.d|massimo (comune|comun) divisore) [di|tra|fra] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (mcm|m\.c\.m|minimo comune multiplo) [di|tra|fra] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Numeri primi e divisori
  verdicts: { prime: Sì, probable: Molto probabilmente, composite: 'No', neither: 'No' }
  kinds:
    { prime: Primo, probable: Molto probabilmente primo, composite: Composto, neither: Né primo né composto }
  reasons:
    prime: '{number} è un numero primo'
    probable: '{number} supera 13 test di Miller-Rabin, il che non è una dimostrazione'
    composite: '{number} non è primo: è composto'
    neither: '{number} non è primo: i numeri primi partono da 2'
  primeFactors: Fattori primi
  primeFactorsOf: Fattori primi di {number}
  ownFactor: Fattori primi di {number}, che è primo
  factorsOf: Divisori di {number} ({count} in tutto)
  nextPrime: Il primo numero primo dopo {number}
  primesUpTo: Numeri primi fino a {number} ({count} in tutto)
  greatestDivisor: Massimo comune divisore di {numbers}
  leastMultiple: Minimo comune multiplo di {numbers}
examples: [97 è un numero primo, mcm tra 4 e 6, scomposizione di 360]
never: [la solitudine dei numeri primi, primo maggio]
