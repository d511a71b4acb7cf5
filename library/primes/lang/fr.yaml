# Model-written.
rules:
  ask: '[<what_is>|liste des|calcul[er]|trouver] [tous] [<the>|du]'
sentences:
  - say: '{number} ((est|est-il|est-ce) [un nombre|un|nombre] premier|nombre premier) [ou pas|ou non]'
    set: { wanted: primality }
  - say:
      - <ask> [(décomposition|décomposer) en [produit de]] facteurs premiers [de] {number}
      - '[décomposer|décomposition de] {number} en [produit de] (facteurs|nombres) premiers'
      - factoriser {number}
    set: { wanted: factorization }
  - say: <ask> diviseur[s] de {number}
    set: { wanted: divisors }
  - say: <ask> [prochain|premier] nombre premier après {number}
    set: { wanted: nextPrime }
  - say: <ask> nombre[s] premier[s] (jusqu'à|de (0|1|2) à|entre (0|1|2) et) {number}
    set: { wanted: primesUpTo }
  - say: <ask> nombres premiers inférieurs à {number}
    set: { wanted: primesBelow }
  - say: <ask> (pgcd|plus grand (commun diviseur|diviseur commun)) [de|entre] {numbers}
    set: { wanted: greatestDivisor }
  - say: <ask> (ppcm|plus petit (commun multiple|multiple commun)) [de|entre] {numbers}
    set: { wanted: leastMultiple }
texts:
  name: Nombres premiers
  verdicts: { prime: Oui, probable: Très probablement, composite: Non, neither: Non }
  kinds:
    { prime: Premier, probable: Très probablement premier, composite: Composé, neither: Ni l’un ni l’autre }
  reasons:
    prime: '{number} est un nombre premier'
    probable: '{number} passe 13 tests de Miller-Rabin, ce qui n’est pas une preuve'
    composite: '{number} n’est pas premier : il est composé'
    neither: '{number} n’est pas premier : les nombres premiers commencent à 2'
  primeFactors: Facteurs premiers
  primeFactorsOf: Facteurs premiers de {number}
  ownFactor: Facteurs premiers de {number}, qui est premier
  factorsOf: Les {count} diviseurs de {number}
  nextPrime: Le nombre premier qui suit {number}
  primesUpTo: Les {count} nombres premiers jusqu’à {number}
  greatestDivisor: Plus grand commun diviseur de {numbers}
  leastMultiple: Plus petit commun multiple de {numbers}
examples: [221 est-il un nombre premier, pgcd de 24 et 60, décomposer 84 en facteurs premiers]
never: [premier ministre, françois premier, facteur 8]
