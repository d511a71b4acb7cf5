# Model-written.
rules:
  ask: '[<what_is>|calcular|calcule|lista (de|dos)] [todos] [<the>]'
  number: '[o] [número] {number}'
sentences:
  - say: <number> é [um] [número] primo ou composto
    set: { wanted: primeOrComposite }
  - say: <number> é [um] [número] primo [ou não]
    set: { wanted: primality }
  - say:
      - <ask> (fatores primos|fatoração|fatorização|decomposição em fatores primos) (de|do) <number>
      - (fatorar|fatore|fatorizar) <number>
      - '[decompor|decomponha] <number> em fatores primos'
    set: { wanted: factorization }
  - say: <ask> (divisores|fatores) (de|do) <number>
    set: { wanted: divisors }
  - say: <ask> (próximo|primeiro) [número] primo (depois (de|do)|após|maior que) {number}
    set: { wanted: nextPrime }
  - say: <ask> [números] primos (até|(de|entre) (0|1|2) (a|até|e)) {number}
    set: { wanted: primesUpTo }
  - say: <ask> [números] primos menores [do] que {number}
    set: { wanted: primesBelow }
  - say: <ask> (mdc|máximo divisor comum) [de|entre] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (mmc|mínimo múltiplo comum) [de|entre] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Primos e divisores
  verdicts: { prime: Sim, probable: Muito provavelmente, composite: Não, neither: Não }
  kinds: { prime: Primo, probable: Muito provavelmente primo, composite: Composto, neither: Nenhum dos dois }
  reasons:
    prime: '{number} é um número primo'
    probable: '{number} passa em 13 testes de Miller–Rabin, o que não é uma prova'
    composite: '{number} não é primo: é composto'
    neither: '{number} não é primo: os primos começam no 2'
  primeFactors: Fatores primos
  primeFactorsOf: Fatores primos de {number}
  ownFactor: Fatores primos de {number}, que é primo
  factorsOf: Os {count} divisores de {number}
  nextPrime: O primeiro primo depois de {number}
  primesUpTo: Os {count} primos até {number}
  greatestDivisor: Máximo divisor comum de {numbers}
  leastMultiple: Mínimo múltiplo comum de {numbers}
examples:
  221 é primo: { wanted: primality }
  mmc de 12 e 18: { wanted: leastMultiple }
never: [o primo basílio, primo de 2 grau, fator 50]
