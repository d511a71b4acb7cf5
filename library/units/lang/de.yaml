# Model-written.
rules:
  given: ({amount}|{from})
  to: '{to} [und {also}]'
  into: in|zu|nach|auf|=|\-\>|→
  many: wie (viel|viele)|wieviel|wieviele
  makes: ist|sind|hat|haben|entspricht|entsprechen|ergeben|wiegt|wiegen|(sind|passen|gehen) in
  convert: umrechnen|umwandeln|umgerechnet|umrechnung|umrechner|rechner

lists:
  kind:
    length: einheiten|längen|länge|maße
    weight: gewicht|gewichte
    temperature: temperatur|temperaturen
    area: fläche|flächen
    volume: volumen
    speed: geschwindigkeit
    pressure: druck
  food:
    water: wasser
    milk: milch|vollmilch
    buttermilk: buttermilch
    cream: sahne|schlagsahne|schlagobers|obers|rahm
    oil: öl|rapsöl|pflanzenöl
    oliveOil: olivenöl
    vinegar: essig
    mapleSyrup: ahornsirup
    honey: honig
    sourCream: schmand|saure sahne|sauerrahm
    creamCheese: frischkäse
    peanutButter: erdnussbutter
    flour: mehl|weizenmehl
    wholeFlour: vollkornmehl
    cornstarch: speisestärke|maisstärke|stärke
    semolina: grieß
    sugar: zucker
    brownSugar: brauner zucker|braunen zucker
    powderedSugar: puderzucker|staubzucker
    cocoa: kakao|kakaopulver
    salt: salz
    bakingPowder: backpulver
    bakingSoda: natron
    rice: reis
    oats: haferflocken
    lentils: linsen
    breadcrumbs: semmelbrösel|paniermehl
    almonds: mandeln
    walnuts: walnüsse
    raisins: rosinen
    blueberries: heidelbeeren|blaubeeren

sentences:
  - '[<what_is>|(<many>) (ist|sind)|rechne|wandle|<convert>] [von] <given> [umgerechnet] (<into>) <to> [um|<convert>]'
  - '<given> (ist|sind|entspricht|entsprechen|gleich) [<many>|wie vielen] <to>'
  - '(<many>) <to> (<makes>) <given>'
  - '[<what_is>|(<many>) (ist|sind)] <given> {food} (<into>|(ist|sind) (<many>)) <to> [<convert>]'
  - '(<many>) <to> ({food} (<makes>) <given>|(<makes>) <given> {food})'
  - '{amount} <many> <to>'
  - wie rechnet man {from} in {to} um
  - '(<convert>; {from} {to})'
  - '{amount} umrechnen'
  - '{kind} (umrechnen|umrechner)'
  - say: einheitenumrechner|einheitenrechner
    set: { kind: length }

texts:
  name: Einheiten
  reading: '{amount} in {to}'
  readingOfFood: '{amount} {food} in {to}'
  otherwise: '{result} für {units}'
  binary: '{result}, mit dem Faktor 1.024'
  note:
    month: Ein Monat ist hier ein Zwölftel von 365 Tagen
    year: Ein Jahr hat hier 365 Tage
    calorie: Die Kalorie auf Lebensmitteln ist eine Kilokalorie
  density: 'Ein Liter wiegt etwa {density, number} g{usda, select, none {.} other { (USDA Standard Reference 28, Nr. {usda}). Je nach Füllung und Sorte weicht das ab.}}'
  gasMark: Britische Gasstufe {mark}
  nearestMark: Am nächsten an {heat}
  amount: '{side, select, from {Ausgangswert} other {Zielwert}}'
  unit: '{side, select, from {Ausgangseinheit} other {Zieleinheit}}'
  noAmount: Bitte einen Wert eingeben
  belowAbsoluteZero: Unter dem absoluten Nullpunkt
  food:
    water: Wasser
    milk: Vollmilch
    buttermilk: Buttermilch
    cream: Schlagsahne
    oil: Rapsöl
    oliveOil: Olivenöl
    vinegar: Essig
    mapleSyrup: Ahornsirup
    honey: Honig
    molasses: Melasse
    sourCream: Sauerrahm
    creamCheese: Frischkäse
    parmesan: Parmesan (gerieben)
    butter: Butter
    shortening: Backfett
    mayonnaise: Mayonnaise
    peanutButter: Erdnussbutter
    flour: Weizenmehl
    breadFlour: Brotmehl
    wholeFlour: Vollkornmehl
    cornstarch: Maisstärke
    semolina: Grieß
    sugar: Zucker
    brownSugar: Rohzucker (festgedrückt)
    powderedSugar: Puderzucker
    cocoa: Kakaopulver
    salt: Salz
    bakingPowder: Backpulver
    bakingSoda: Natron
    rice: Reis (ungekocht)
    oats: Haferflocken
    couscous: Couscous (trocken)
    quinoa: Quinoa (ungekocht)
    lentils: Linsen (trocken)
    breadcrumbs: Semmelbrösel
    almonds: Mandeln (ganz)
    walnuts: Walnüsse (gehackt)
    raisins: Rosinen
    blueberries: Heidelbeeren

examples:
  wie viel gramm hat ein pfund: { amount: { unit: Pfd } }
  12 zoll in cm umrechnen: { to: { symbol: cm } }
  3 el zucker in gramm: { food: sugar }
never: [5 sterne hotel, tag zu tag]
