# Model-written.
rules:
  given: '{amount}|{from}'
  food: de ({food}|líquido|vino|cerveza|jugo|zumo|gasolina)
  verb: convertir|convierte|pasar|pasa|cambiar|transformar
  opening: <how_much>|a cuánto equivale[n]|[cómo] <verb>|cómo se (pasa|convierte)[n]|(conversión|conversor|convertidor|equivalencia|calculadora)
  into: a|en|=|\-\>|→
  many: cuánto[s]|cuánta[s]
  there: son|es|tiene[n]|(hay|caben|entran) en|hacen|equivalen a
  to: '{to} [y {also}]'
lists:
  system:
    metric: '[el] sistema métrico'
    imperial: '[el] sistema (imperial|inglés)'
  kind:
    length: longitud|distancia[s]|unidades|medidas
    weight: peso|masa
    temperature: temperatura[s]
    area: área[s]|superficie
    volume: volumen
    speed: velocidad
    pressure: presión
  food:
    water: agua
    milk: leche [entera]
    buttermilk: suero de mantequilla
    cream: nata|crema (de leche|para batir)
    oil: aceite [vegetal|de canola|de colza]
    oliveOil: aceite de oliva
    vinegar: vinagre
    mapleSyrup: (jarabe|sirope) de (arce|maple)
    honey: miel
    molasses: melaza
    sourCream: crema (agria|ácida)
    creamCheese: queso crema
    parmesan: '[queso] parmesano [rallado]'
    butter: mantequilla
    shortening: manteca vegetal
    mayonnaise: mayonesa
    peanutButter: (mantequilla|crema) de (cacahuete|cacahuate|maní)
    flour: harina [de trigo]
    breadFlour: harina de fuerza
    wholeFlour: harina integral
    cornstarch: maicena|maizena|(fécula|almidón) de maíz
    semolina: sémola
    sugar: azúcar [blanco|blanca]
    brownSugar: azúcar (moreno|morena)
    powderedSugar: azúcar (glas|glass|impalpable|en polvo)
    cocoa: cacao [en polvo]
    salt: sal
    bakingPowder: polvo (de|para) hornear|levadura química
    bakingSoda: bicarbonato [de sodio]
    rice: arroz
    oats: avena
    couscous: cuscús
    quinoa: quinoa|quinua
    lentils: lentejas
    breadcrumbs: pan (rallado|molido)
    almonds: almendras
    walnuts: nueces
    raisins: pasas
    blueberries: arándanos
sentences:
  - '[<opening>] [de] (<given>) (<into>) <to>'
  - '[a] (<many>) <to> (<there>|equivale[n]) [el|la] (<given>)'
  - '{amount} ([a] (<many>) {to} [son|es|tiene|equivale[n]]|(son|equivale[n] a) (<many>) {to}|<how_much> en {to})'
  - cuánto (mide|pesa) {amount} en {to}
  - '[<opening>] (<given>) (<food>) ((<into>) {to}|(<many>) {to} (son|es))'
  - '[a] (<many>) {to} ((<food>) (<there>) (<given>)|(<there>|equivale[n]|pesa) (<given>) (<food>))'
  - (convertir|convierte) {amount}
  - '[<verb>] {amount} (en|a|al) {system}'
  - (conversor|convertidor|conversión) [de] {kind} [online|en línea]
texts:
  name: Unidades
  reading: '{amount} en {to}'
  readingOfFood: '{amount} de {food} en {to}'
  otherwise: '{result} con {units}'
  binary: '{result}, en múltiplos de 1024'
  note:
    month: Un mes es la doceava parte de 365 días
    year: Un año son 365 días
    calorie: La caloría de los alimentos es una kilocaloría
  density: 'Unos {density, number} g/L{usda, select, none {.} other { (USDA Standard Reference 28, n.º {usda}). Varía según el llenado y la marca.}}'
  gasMark: Nivel {mark} del horno de gas
  nearestMark: El más cercano a {heat}
  amount: 'Cantidad de {side, select, from {origen} other {destino}}'
  unit: 'Unidad de {side, select, from {origen} other {destino}}'
  noAmount: Escribe una cantidad
  belowAbsoluteZero: Por debajo del cero absoluto
  food:
    water: agua
    milk: leche entera
    buttermilk: suero de mantequilla
    cream: nata o crema para batir
    oil: aceite de canola
    oliveOil: aceite de oliva
    vinegar: vinagre
    mapleSyrup: jarabe de arce
    honey: miel
    molasses: melaza
    sourCream: crema agria
    creamCheese: queso crema
    parmesan: parmesano rallado
    butter: mantequilla
    shortening: manteca vegetal
    mayonnaise: mayonesa
    peanutButter: crema de cacahuete
    flour: harina de trigo
    breadFlour: harina de fuerza
    wholeFlour: harina integral
    cornstarch: fécula de maíz
    semolina: sémola
    sugar: azúcar blanco
    brownSugar: azúcar moreno compactado
    powderedSugar: azúcar glas sin tamizar
    cocoa: cacao en polvo
    salt: sal de mesa
    bakingPowder: polvo de hornear
    bakingSoda: bicarbonato de sodio
    rice: arroz blanco crudo
    oats: copos de avena
    couscous: cuscús seco
    quinoa: quinoa cruda
    lentils: lentejas secas
    breadcrumbs: pan rallado
    almonds: almendras enteras
    walnuts: nueces picadas
    raisins: pasas
    blueberries: arándanos
examples:
  cuántos pies son 3 metros: { to: { symbol: ft } }
  una taza de harina en gramos: { food: flour }
never: [día a día, convertir pdf a word, 3 metros sobre el cielo, de año en año, 100 años de soledad]
