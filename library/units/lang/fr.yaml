# Model-written.
rules:
  given: ({amount}|[<the>|des] {from})
  to: '{to} [et {also}]'
  into: en|vers|=|\-\>|→
  many: combien (de|d')|[<what_is> le] nombre (de|d')
  food: "[de|d'] {food}"
  makes: '[y a-t-il|il y a] (dans|en)|font|fait|pour|vaut|valent|pèse|mesure|par'
  convert: '[comment] (convertir|convertis|transformer)|conversion|convertisseur|équivalence'
lists:
  kind:
    {
      length: 'unité[s]|longueur[s]|mesure[s]|distance[s]',
      weight: 'poids|masse[s]',
      temperature: 'température[s]',
      area: 'surface[s]',
      volume: 'volume[s]',
      speed: vitesse,
      pressure: pression,
    }
  food:
    water: eau
    milk: lait [entier]
    buttermilk: babeurre
    cream: crème [liquide]
    oil: huile [de colza|végétale]
    oliveOil: huile d'olive
    vinegar: vinaigre
    mapleSyrup: sirop d'érable
    honey: miel
    molasses: mélasse
    butter: beurre
    peanutButter: beurre (de cacahuète[s]|d'arachide[s])
    flour: farine [de blé]
    wholeFlour: farine complète
    cornstarch: maïzena|fécule de maïs
    semolina: semoule
    sugar: sucre [en poudre|blanc]
    brownSugar: cassonade
    powderedSugar: sucre (glace|à glacer)
    cocoa: cacao [en poudre]
    salt: sel [fin]
    bakingPowder: levure chimique|poudre à pâte
    bakingSoda: bicarbonate [de soude]
    rice: riz
    oats: flocons d'avoine
    lentils: lentilles
    breadcrumbs: chapelure
    almonds: amandes
    walnuts: noix
    raisins: raisins secs
    blueberries: myrtilles|bleuets
sentences:
  - '[combien (font|fait|vaut|valent|mesure)|(<convert>) [de]] <given> (<into>) <to> [conversion]'
  - <given> [ça|c'est] [fait|font|vaut|valent|égal[e]|équivaut à|correspond à] combien [de|d'|en] <to>
  - (<many>) <to> (<makes>) <given>
  - combien (y a-t-il|il y a|faut-il) (de|d') <to> (dans|pour [faire]) <given>
  - "[<convert>|combien (font|fait|pèse)] <given> <food> (<into>|[c'est|ça fait] (<many>)) <to>"
  - (<many>) <to> (<food> (<makes>) <given>|(<makes>) <given> <food>)
  - (<convert>) {from} {to}
  - convertir {amount}
  - (convertisseur|conversion) [de|d'] {kind} [en ligne]
texts:
  name: Unités
  reading: '{amount} en {to}'
  readingOfFood: '{amount}, {food}, en {to}'
  otherwise: '{result} avec {units}'
  binary: '{result}, en comptant par 1 024'
  note:
    {
      month: Un mois vaut ici un douzième de 365 jours,
      year: Une année compte ici 365 jours,
      calorie: La calorie des aliments est une kilocalorie,
    }
  density: Environ {density, number} g/L{usda, select, none {.} other { (USDA Standard Reference 28, nº {usda}). Cela varie selon le tassement et la marque.}}
  gasMark: Thermostat britannique {mark}
  nearestMark: Le plus proche de {heat}
  amount: Valeur {side, select, from {de départ} other {d’arrivée}}
  unit: Unité {side, select, from {de départ} other {d’arrivée}}
  noAmount: Saisissez une valeur
  belowAbsoluteZero: Sous le zéro absolu
  food:
    {
      water: eau,
      milk: lait entier,
      buttermilk: babeurre,
      cream: crème entière,
      oil: huile de colza,
      oliveOil: huile d’olive,
      vinegar: vinaigre,
      mapleSyrup: sirop d’érable,
      honey: miel,
      molasses: mélasse,
      sourCream: crème aigre,
      creamCheese: fromage à la crème,
      parmesan: parmesan râpé,
      butter: beurre,
      shortening: graisse végétale,
      mayonnaise: mayonnaise,
      peanutButter: beurre de cacahuète,
      flour: farine de blé,
      breadFlour: farine à pain,
      wholeFlour: farine complète,
      cornstarch: fécule de maïs,
      semolina: semoule,
      sugar: sucre en poudre,
      brownSugar: cassonade tassée,
      powderedSugar: sucre glace,
      cocoa: cacao en poudre,
      salt: sel fin,
      bakingPowder: levure chimique,
      bakingSoda: bicarbonate de soude,
      rice: riz blanc cru,
      oats: flocons d’avoine,
      couscous: couscous sec,
      quinoa: quinoa cru,
      lentils: lentilles sèches,
      breadcrumbs: chapelure,
      almonds: amandes entières,
      walnuts: noix hachées,
      raisins: raisins secs,
      blueberries: myrtilles,
    }
examples:
  12 pouces en cm: { to: { symbol: cm } }
  combien de secondes dans une journée: { to: { symbol: s } }
  2 cuillères à soupe de sucre en grammes: { food: sugar }
never: [de jour en jour, main en main, convertir pdf en word, combien de jours par semaine de sport]
