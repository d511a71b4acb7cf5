# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  hint: Aponte a câmara do telemóvel para o código
