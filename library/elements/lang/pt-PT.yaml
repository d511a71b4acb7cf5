# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  labels:
    {
      number: Número atómico,
      protons: Protões no átomo,
      electrons: Eletrões no átomo neutro,
      mass: Massa atómica,
      configuration: Configuração eletrónica,
    }
  families: { halogen: Halogéneo }
