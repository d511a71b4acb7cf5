# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  binary: '{result}, em múltiplos de 1024'
  noAmount: Escreva um valor
  food:
    {
      milk: leite gordo,
      cream: natas,
      sourCream: natas azedas,
      creamCheese: queijo-creme,
      peanutButter: manteiga de amendoim,
      brownSugar: açúcar mascavado compactado,
      powderedSugar: açúcar em pó por peneirar,
      breadcrumbs: pão ralado,
    }
