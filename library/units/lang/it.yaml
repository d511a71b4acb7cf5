# Model-written.
# The names of units are in languages/it/units.yaml.
rules:
  food: (di|d) {food}
  given: '{amount}|{from}'
  opening: converti|convertire|trasforma|trasformare|[come] (convertire|si convertono)|conversione|convertitore|quanto (è|sono|fa|fanno|vale|misura)|a quanto (corrisponde|corrispondono|equivale|equivalgono)
  to: '{to} [e [in] {also}]'
  many: '[a] (quanti|quante)'
  are: sono|è|fa|fanno|corrisponde|corrispondono|equivale|equivalgono
  there: <are>|ha|ci (sono|stanno) in|in|misura|pesa|pesano
lists:
  system:
    metric: sistema metrico|unità metriche
    imperial: sistema imperiale|unità imperiali
  kind:
    length: lunghezza|lunghezze|unità [di misura]|misure
    weight: peso|pesi
    volume: volume|volumi
    temperature: temperatura|temperature
    area: superficie|superfici
    speed: velocità
    pressure: pressione
  food:
    water: acqua
    milk: latte [intero]
    buttermilk: latticello
    cream: panna [fresca|liquida]
    oil: olio [di semi]
    oliveOil: olio [extravergine] (di|d) oliva
    vinegar: aceto
    mapleSyrup: sciroppo d'acero
    honey: miele
    molasses: melassa
    sourCream: panna acida
    creamCheese: formaggio spalmabile
    parmesan: parmigiano [grattugiato]
    butter: burro
    mayonnaise: maionese
    peanutButter: burro (di|d) arachidi
    flour: farina [00]
    breadFlour: '[farina] manitoba'
    wholeFlour: farina integrale
    cornstarch: amido di mais|maizena
    semolina: semola|semolino
    sugar: zucchero [semolato]
    powderedSugar: zucchero a velo
    cocoa: cacao [amaro|in polvere]
    salt: sale [fino]
    bakingPowder: lievito (in polvere|per dolci)
    bakingSoda: bicarbonato
    rice: riso [crudo]
    oats: '[fiocchi (di|d)] avena'
    couscous: cous-cous
    lentils: lenticchie
    breadcrumbs: pangrattato
    almonds: mandorle
    walnuts: noci
    raisins: uvetta
    blueberries: mirtilli
sentences:
  - '[<opening>] [da] (<given>) in <to>'
  # `10 km a piedi` is a walk.
  - (<opening> [da]|da) (<given>) (a|ad) <to>
  - (<given>) [<are>] <many> <to> [<are>]
  - (<given>) (quanto (è|sono|fa|fanno)|a quanto (corrisponde|corrispondono)) in <to>
  - <many> <to> (<there>) (<given>)
  - '{to} in {one}'
  - (conversione|convertitore) {from} [\-|/] {to}
  # Apart from the others, so that only a query with an ingredient's word is tried against their long list.
  - '[<opening>] (<given>) (<food>) (in <to>|<many> <to> [<are>])'
  - <many> <to> ((<food>) (<there>) (<given>)|(<there>) (<given>) (<food>))
  - converti {amount}
  - '[converti] {amount} (in|nel) {system}'
  - (convertitore|conversione) [di] {kind} [online]
texts:
  name: Unità di misura
  reading: '{amount} in {to}'
  readingOfFood: '{amount} di {food} in {to}'
  otherwise: '{result} con {units}'
  binary: '{result}, contando per 1.024'
  note:
    month: Un mese è un dodicesimo di 365 giorni
    year: Un anno è di 365 giorni
    calorie: La caloria degli alimenti è una chilocaloria
  density: Circa {density, number} g/L{usda, select, none {.} other { (USDA Standard Reference 28, n. {usda}). Varia con il riempimento e la marca.}}
  gasMark: Livello {mark} del forno a gas britannico
  nearestMark: Il più vicino a {heat}
  amount: Quantità di {side, select, from {partenza} other {arrivo}}
  unit: Unità di {side, select, from {partenza} other {arrivo}}
  noAmount: Scrivi una quantità
  belowAbsoluteZero: Sotto lo zero assoluto
  food:
    water: acqua
    milk: latte intero
    buttermilk: latticello
    cream: panna da montare
    oil: olio di colza
    oliveOil: olio d’oliva
    vinegar: aceto
    mapleSyrup: sciroppo d’acero
    honey: miele
    molasses: melassa
    sourCream: panna acida
    creamCheese: formaggio spalmabile
    parmesan: parmigiano grattugiato
    butter: burro
    shortening: grasso vegetale
    mayonnaise: maionese
    peanutButter: burro di arachidi
    flour: farina bianca
    breadFlour: farina di forza
    wholeFlour: farina integrale
    cornstarch: amido di mais
    semolina: semola
    sugar: zucchero semolato
    brownSugar: zucchero bruno pressato
    powderedSugar: zucchero a velo non setacciato
    cocoa: cacao in polvere
    salt: sale fino
    bakingPowder: lievito in polvere
    bakingSoda: bicarbonato
    rice: riso bianco crudo
    oats: fiocchi d’avena
    couscous: cuscus secco
    quinoa: quinoa cruda
    lentils: lenticchie secche
    breadcrumbs: pangrattato
    almonds: mandorle intere
    walnuts: noci tritate
    raisins: uvetta
    blueberries: mirtilli
examples: [55 pollici in cm, quanti grammi sono 3 etti, da kw a cavalli]
never: [100 metri a piedi, 10 km a piedi, mille miglia, 2 passi in centro]
