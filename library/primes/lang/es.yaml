# Model-written.
rules:
  ask: '[<what_is>|calcula[r]|lista de] [todos] [<the>]'
  number: '[el] [número] {number}'
  prime: '[un] [número] primo'
sentences:
  - say: (es; <number>) <prime> o compuesto
    set: { wanted: primeOrComposite }
  - say: ['[si] (es; <number>) <prime> [o no]', 'es <prime> <number>']
    set: { wanted: primality }
  - say:
      - <ask> (factores primos|factorización [prima]|descomposición (factorial|en factores primos)) <of> <number>
      - (factoriza[r] <number>|(descomponer|descompón) <number> en factores [primos]|{number} en factores primos)
    set: { wanted: factorization }
  - say: <ask> (divisores|factores) <of> <number>
    set: { wanted: divisors }
  - say: <ask> (siguiente|primer) <prime> (después <of>|mayor que) {number}
    set: { wanted: nextPrime }
  - say: <ask> [números] primos (hasta|(<of>|entre) (0|1|2) (a|al|y|hasta)) [el] {number}
    set: { wanted: primesUpTo }
  - say: <ask> [números] primos menores (que|de|a) {number}
    set: { wanted: primesBelow }
  - say: <ask> (mcd|máximo común divisor) [de|entre] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (mcm|mínimo común múltiplo) [de|entre] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Primos y divisores
  verdicts: { prime: Sí, probable: Muy probablemente, composite: 'No', neither: 'No' }
  kinds:
    { prime: Primo, probable: Muy probablemente primo, composite: Compuesto, neither: Ni primo ni compuesto }
  reasons:
    prime: '{number} es un número primo'
    probable: '{number} supera 13 pruebas de Miller–Rabin, lo que no es una demostración'
    composite: '{number} no es primo: es compuesto'
    neither: '{number} no es primo: los primos empiezan en el 2'
  primeFactors: Factores primos
  primeFactorsOf: Factores primos de {number}
  ownFactor: Factores primos de {number}, que es primo
  factorsOf: Los {count} divisores de {number}
  nextPrime: El primer primo después de {number}
  primesUpTo: Los {count} primos hasta {number}
  greatestDivisor: Máximo común divisor de {numbers}
  leastMultiple: Mínimo común múltiplo de {numbers}
words:
  articles: un una
examples:
  221 es primo: { wanted: primality }
  mcm de 24 y 60: { wanted: leastMultiple }
never: [es un primo, primo de rivera, factores de riesgo]
