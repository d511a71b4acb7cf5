# Model-written.
rules:
  ask: '[<what_is>|berechne|liste] [alle|aller] [<the>]'
sentences:
  - say: ['[ist] [die [zahl]] {number} [eine] primzahl', 'ist {number} prim', 'primzahl {number}']
    set: { wanted: primality }
  - say:
      - <ask> (primfaktor-zerlegung|primfaktoren|primzahlzerlegung) [von|der zahl] {number}
      - '[zerlege] {number} ([in] primfaktoren [zerlegen]|primfaktor-zerlegung|faktorisieren)'
    set: { wanted: factorization }
  - say:
      - <ask> ((teiler|teilermenge) (von|der zahl)|teilermenge) {number}
      - (welche teiler hat [die] {number}|durch (was|welche zahlen) ist {number} teilbar)
    set: { wanted: divisors }
  - say: <ask> nächste primzahl nach {number}
    set: { wanted: nextPrime }
  - say: <ask> primzahlen ([[von] (0|1|2)] bis|[von] (0|1|2) \-|zwischen (0|1|2) und) {number}
    set: { wanted: primesUpTo }
  - say: <ask> primzahlen (unter|kleiner [als]) {number}
    set: { wanted: primesBelow }
  - say: <ask> (ggt|größte[r|n] gemeinsame[r|n] teiler) [von] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (kgv|kleinste[s] gemeinsame[s] vielfache[s]) [von] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Primzahlen und Teiler
  verdicts: { prime: Ja, probable: Sehr wahrscheinlich, composite: Nein, neither: Nein }
  kinds:
    { prime: Primzahl, probable: Sehr wahrscheinlich prim, composite: Zusammengesetzt, neither: Weder noch }
  reasons:
    prime: '{number} ist eine Primzahl'
    probable: '{number} besteht 13 Miller-Rabin-Tests, was kein Beweis ist'
    composite: '{number} ist keine Primzahl, sondern zusammengesetzt'
    neither: '{number} ist keine Primzahl: Primzahlen beginnen bei 2'
  primeFactors: Primfaktoren
  primeFactorsOf: Primfaktoren von {number}
  ownFactor: Primfaktoren der Primzahl {number}
  factorsOf: Die {count} Teiler von {number}
  nextPrime: Die erste Primzahl nach {number}
  primesUpTo: Die {count} Primzahlen bis {number}
  greatestDivisor: Größter gemeinsamer Teiler von {numbers}
  leastMultiple: Kleinstes gemeinsames Vielfaches von {numbers}
examples:
  ist 221 eine primzahl: { wanted: primality }
  ggt von 24 und 60: { wanted: greatestDivisor }
never: [kgv aktie, kgv 15, was ist eine primzahl]
