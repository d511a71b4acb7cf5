# The names of units are in languages/en/units.yaml.
rules:
  food: '[of] ({food}|liquid|fluid|juice|wine|beer|coffee|gasoline|petrol|fuel)|of gas'
  given: '{amount}|{from}'
  opening: <what_is>|how (much|many|long|far|tall|heavy|big|fast|hot|cold) (is|are)|<verb>|converting|<how>|<conversion>
  to: '{to} [(and|&) {also}]'
  into: '[converted] (to|in|into|in to|as)|=|\-\>|\>|→'
  is: is|are|equal[s]|(is|are) equal to|make[s]|=
  verb: convert|change|calculate|turn
  how: >-
    how (to|(do|can|would|should) (i|you|we|one)) <verb>|how (do|would) (i|you) go about (converting|changing)|
    (<what_is>|is there) (the|<a>) [proper|best|easy|easiest|right|quick] way to <verb>
  conversion: '[<what_is>|what would be|understand] [the] (conversion [rate|factor]|formula) [for|of]'
  many: how (many|much)|[<what_is> the|what] (number|amount) of
  there: >-
    [(is|are) [there]|go[es]|fit[s]] (in|into|to|per)|<is>|[does it take] to make [up]|make[s] up|would (be|make)
  tool: conversion[s]|converter|convertor|calculator|formula

lists:
  system:
    metric: metric [units|system]
    imperial: imperial [units]
  # "Time", "power", "torque" and "data" mean something else before "converter".
  kind:
    length: length|distance|unit[s]|metric|measurement[s]
    weight: weight|mass
    volume: volume|liquid|cooking
    fuel: fuel (economy|consumption)
  food:
    milk: '[whole] milk'
    cream: '[heavy|whipping|heavy whipping|double] cream'
    oil: '[vegetable|cooking|canola|rapeseed] oil'
    oliveOil: olive oil
    mapleSyrup: maple syrup
    sourCream: sour cream
    creamCheese: cream cheese
    parmesan: '[grated] parmesan [cheese]'
    butter: '[salted|unsalted|melted] butter'
    mayonnaise: mayonnaise|mayo
    peanutButter: peanut butter
    flour: '[all-purpose|plain|white|wheat|ap] flour'
    breadFlour: (bread|strong) flour
    wholeFlour: (whole-wheat|wholemeal|whole-grain) flour
    cornstarch: corn-starch
    sugar: '[granulated|white] sugar'
    brownSugar: '[packed] [light|dark] brown sugar'
    powderedSugar: (powdered|icing|confectioners) sugar
    cocoa: cocoa [powder]
    salt: '[table] salt'
    bakingPowder: baking powder
    bakingSoda: baking soda|bicarbonate of soda
    rice: '[uncooked|raw|dry] [white] rice'
    oats: '[rolled] oats'
    breadcrumbs: bread-crumbs
    walnuts: '[chopped] walnuts'

sentences:
  # `ounces in pound` asks for ounces, and `litres in ounces` does too.
  - '{to} in {one}'
  - '[<opening>] [from] (<given>) (<into>) <to> [<tool> [chart|table]]'
  - (what|how much) [would|will] {amount} [is|are|be|would be] in <to> [is|are|be|would be]
  - '(<given>) (<is>|to) (how (many|much) [in]|what in) <to>'
  - '{amount} (how many|<is>) {to}'
  - '(<many>) <to> (<there>) (<given>) [<tool>]'
  - '{to} (in|to|per) {amount}'
  # Apart from the others, so that only a query with an ingredient's word is tried against their long list.
  - '[<opening>] (<given>) (<food>) (<into>|(<is>) how many) <to> [<tool>]'
  - '(<many>) <to> ((<food>) (<there>) (<given>)|(<there>) (<given>) (<food>))'
  - '{to} (<food>) (in|per) {amount}'
  - '{to} (in|per) {amount} (<food>)'
  - '{to} per {from}'
  - if i have {amount} how many <to> (is|are) (that|it|there)
  - how (is|are) {from} converted (to|into) {to}
  - '(<conversion>|<how>|[<what_is>] [the] difference) [between] {from} and {to}'
  - '{from} {to} (conversion|converter)'
  - convert {amount}
  - '[convert] {amount} (in|to|into) {system}'
  - '[online] {kind} (converter|convertor|conversion[s]) [calculator|tool|online]'
  - '[<what_is>|convert|what temperature is] gas [mark] {mark} (<into>) {to}'
  - '[<what_is>|what temperature is] gas mark {mark} [temperature]'
  - '[<what_is>|convert] {heat} (<into>|is what) gas [mark]'
  - what gas mark is {heat}

texts:
  name: Units
  reading: '{amount} in {to}'
  readingOfFood: '{amount} of {food} in {to}'
  otherwise: '{result} with {units}'
  binary: '{result}, counting in 1,024s'
  note:
    month: A month is a twelfth of 365 days
    year: A year is 365 days
    calorie: The Calorie on food is a kilocalorie
  density: 'About {density, number} g/L{usda, select, none {.} other { (USDA Standard Reference 28, no. {usda}). Filling and brands differ.}}'
  gasMark: Gas mark {mark}
  nearestMark: Nearest to {heat}
  amount: '{side, select, from {From} other {To}} amount'
  unit: '{side, select, from {From} other {To}} unit'
  noAmount: Type an amount
  belowAbsoluteZero: Below absolute zero
  food:
    water: water
    milk: whole milk
    buttermilk: buttermilk
    cream: heavy cream
    oil: canola oil
    oliveOil: olive oil
    vinegar: vinegar
    mapleSyrup: maple syrup
    honey: honey
    molasses: molasses
    sourCream: sour cream
    creamCheese: cream cheese
    parmesan: grated Parmesan
    butter: butter
    shortening: shortening
    mayonnaise: mayonnaise
    peanutButter: peanut butter
    flour: all-purpose flour
    breadFlour: bread flour
    wholeFlour: whole-wheat flour
    cornstarch: cornstarch
    semolina: semolina
    sugar: granulated sugar
    brownSugar: packed brown sugar
    powderedSugar: unsifted powdered sugar
    cocoa: cocoa powder
    salt: table salt
    bakingPowder: baking powder
    bakingSoda: baking soda
    rice: uncooked white rice
    oats: rolled oats
    couscous: dry couscous
    quinoa: uncooked quinoa
    lentils: dry lentils
    breadcrumbs: dry breadcrumbs
    almonds: whole almonds
    walnuts: chopped walnuts
    raisins: raisins
    blueberries: blueberries

examples:
  how many feet are in 3 miles: { to: { symbol: ft } }
  how do i convert litres to pints: { from: { symbol: L } }
  a cup of brown sugar in grams: { food: brownSugar }
  gas mark 6 in celsius: { mark: 6 }
never: [50 cent, 3 in 1 oil, 30 seconds to mars, day to day, convert pdf to word, torque converter]
