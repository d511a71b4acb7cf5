# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  empty: Escreva uma conta ou use as teclas
  reset: Repor
  read:
    share: '{a} como percentagem de {b}'
    asPercentage: '{a} em percentagem'
