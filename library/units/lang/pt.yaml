# Model-written.
# The names of units are in languages/pt/units.yaml.
rules:
  given: ({amount}|{from})
  opening: <how_much>|[como] (converter|transformar|passar)|converta|transforme|(conversão|conversor) [de]
  into: (em|para|pra|=)
  many: (quantos|quantas|quanto)
  is: (é|são|dá|tem|vale|valem|(equivale[m]|corresponde[m]|é igual) a)
  there: (<is>|(tem|há|cabem|existem) em|em)
lists:
  kind:
    {
      length: unidades|medidas|comprimento,
      weight: peso|massa,
      temperature: temperatura,
      area: área,
      volume: volume,
      speed: velocidade,
      pressure: pressão,
    }
  food:
    water: água
    milk: leite [integral]
    cream: creme de leite fresco|natas
    oil: óleo [vegetal|de canola]
    oliveOil: azeite [de oliva]
    vinegar: vinagre
    honey: mel
    molasses: melaço|melado
    creamCheese: cream cheese|queijo-creme
    parmesan: '[queijo] parmesão [ralado]'
    butter: manteiga
    shortening: gordura vegetal
    mayonnaise: maionese
    peanutButter: (pasta|manteiga) de amendoim
    flour: farinha [de trigo]
    wholeFlour: farinha [de trigo] integral
    cornstarch: amido de milho|maisena|maizena
    semolina: sêmola|semolina
    sugar: açúcar [branco|cristal|refinado]
    brownSugar: açúcar (mascavo|mascavado)
    powderedSugar: açúcar (de confeiteiro|em pó)
    cocoa: cacau [em pó]
    salt: sal
    bakingPowder: fermento (em pó|químico)
    bakingSoda: bicarbonato [de sódio]
    rice: arroz [cru]
    oats: aveia [em flocos]
    lentils: lentilha[s]
    breadcrumbs: farinha de rosca|pão ralado
    almonds: amêndoas
    walnuts: nozes
    raisins: '[uvas] passas'
    blueberries: mirtilos
sentences:
  - '[<opening>] [de] <given> <into> {to}'
  - <given> [<is>] (<many>|quanto em) {to}
  - <many> {to} <there> <given>
  - '[<opening>] <given> de {food} (<into>|[<is>] <many>) {to}'
  - <many> {to} (<there> <given> de {food}|de {food} <there> <given>)
  - converter {amount}
  - (conversor|conversão) de {kind} [online]
texts:
  name: Unidades
  reading: '{amount} em {to}'
  readingOfFood: '{amount} de {food} em {to}'
  otherwise: '{result} com {units}'
  binary: '{result}, em múltiplos de 1.024'
  note:
    month: Considerando um mês como 1/12 de 365 dias
    year: Considerando um ano de 365 dias
    calorie: A caloria dos alimentos é uma quilocaloria
  density: 'Cerca de {density, number} g/L{usda, select, none {.} other { (USDA Standard Reference 28, n.º {usda}). Varia com a marca e o modo de encher.}}'
  gasMark: Marca {mark} do forno a gás
  nearestMark: A mais próxima de {heat}
  amount: 'Valor de {side, select, from {origem} other {destino}}'
  unit: 'Unidade de {side, select, from {origem} other {destino}}'
  noAmount: Digite um valor
  belowAbsoluteZero: Abaixo do zero absoluto
  food:
    {
      water: água,
      milk: leite integral,
      buttermilk: leitelho,
      cream: creme de leite fresco,
      oil: óleo de canola,
      oliveOil: azeite,
      vinegar: vinagre,
      mapleSyrup: xarope de bordo,
      honey: mel,
      molasses: melaço,
      sourCream: creme azedo,
      creamCheese: queijo cremoso,
      parmesan: parmesão ralado,
      butter: manteiga,
      shortening: gordura vegetal,
      mayonnaise: maionese,
      peanutButter: pasta de amendoim,
      flour: farinha de trigo,
      breadFlour: farinha para pão,
      wholeFlour: farinha integral,
      cornstarch: amido de milho,
      semolina: sêmola,
      sugar: açúcar granulado,
      brownSugar: açúcar mascavo compactado,
      powderedSugar: açúcar de confeiteiro sem peneirar,
      cocoa: cacau em pó,
      salt: sal de mesa,
      bakingPowder: fermento em pó,
      bakingSoda: bicarbonato de sódio,
      rice: arroz branco cru,
      oats: aveia em flocos,
      couscous: cuscuz marroquino seco,
      quinoa: quinoa crua,
      lentils: lentilhas secas,
      breadcrumbs: farinha de rosca,
      almonds: amêndoas inteiras,
      walnuts: nozes picadas,
      raisins: uvas-passas,
      blueberries: mirtilos,
    }
examples:
  quantos metros tem uma milha: { to: { symbol: m } }
  55 polegadas em cm: { to: { symbol: cm } }
  uma xícara de açúcar em gramas: { food: sugar }
never: [3 em 1, volta ao mundo em 80 dias, converter pdf em word, dia a dia, pé de moleque]
