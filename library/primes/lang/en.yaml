rules:
  ask: '[<what_is>|find|list [of]|calculate] [all] [of] [the]'
  number: '[the number] {number}'
  prime: '[<a>] prime [number]'
  primes: primes|prime numbers
  factoring: prime factor[s]|[prime] (factorization|factorisation)|prime decomposition|factor tree
sentences:
  - say: '[is] <number> <prime> or [a] composite [number]'
    set: { wanted: primeOrComposite }
  - say:
      - is <number> <prime> [or not]
      - '[(check|test|see) (if|whether)|if|whether] <number> is <prime> [or not]'
      - '{number} ([a] prime number|prime or not)'
      - (is prime|isprime) {number}
    set: { wanted: primality }
  - say:
      - <ask> <factoring> [of|for] <number>
      - '{number} <factoring>'
      - (factorize|factorise) <number>
      - '[write|express] {number} as a product of (primes|[its] prime factors)'
    set: { wanted: factorization }
  - say:
      - <ask> ((factors|divisors) (of|for)|factor of) <number>
      # "Factor 8" is a protein, and "factor 50" a sun cream.
      - factor {large}
    set: { wanted: divisors }
  - say: <ask> (next|first|smallest) <prime> (after|above|(greater|larger|bigger) than) {number}
    set: { wanted: nextPrime }
  - say: '<ask> <primes> (up to|to|[from|between] (0|1|2) (to|and|through|\-)) {number}'
    set: { wanted: primesUpTo }
  - say: <ask> <primes> (below|under|(less|smaller) than) {number}
    set: { wanted: primesBelow }
  - say: <ask> (gcd|gcf|hcf|(greatest|highest) common (divisor|factor)) [of|for|between] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (lcm|(least|lowest) common multiple) [of|for|between] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Primes and factors
  verdicts: { prime: 'Yes', probable: Very probably, composite: 'No', neither: 'No' }
  kinds: { prime: Prime, probable: Very probably prime, composite: Composite, neither: Neither }
  reasons:
    prime: '{number} is a prime number'
    probable: '{number} passes 13 Miller–Rabin tests, which is not a proof'
    composite: '{number} is not prime: it is composite'
    neither: '{number} is not prime: primes start at 2'
  primeFactors: Prime factors
  primeFactorsOf: Prime factors of {number}
  ownFactor: Prime factors of {number}, which is prime
  factorsOf: The {count} factors of {number}
  nextPrime: The first prime after {number}
  primesUpTo: The {count} primes up to {number}
  greatestDivisor: Greatest common divisor of {numbers}
  leastMultiple: Least common multiple of {numbers}
examples:
  check if 221 is prime: { wanted: primality }
  write 84 as a product of primes: { wanted: factorization }
  what is the highest common factor of 24 and 60: { wanted: greatestDivisor }
never: [amazon prime, factor 8, is amazon prime, is 2.5 prime, gcd of 12]
