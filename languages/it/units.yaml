# Model-written. The English file explains each key.
units:
  m: metro|metri, mt
  in: pollice|pollici
  ft: piede|piedi
  yd: iarda|iarde
  mi: miglio|miglia
  km: chilometro|chilometri
  µm: micrometro|micrometri, micron
  Å: ångström
  thou: thou
  hand: hand
  nmi: miglio nautico|miglia nautiche, miglio marino|miglia marine
  ftm: fathom
  rod: rod
  chain: chain
  fur: furlong
  au: unità astronomica|unità astronomiche, UA
  ly: anno luce|anni luce
  pc: parsec
  100 km: 100 km, 100 chilometri

  g: grammo|grammi, gr
  kg: chilogrammo|chilogrammi, chilo|chili, kilo|kili
  etto: etto|etti, ettogrammo|ettogrammi, hg
  dag: decagrammo|decagrammi
  dz: quintale|quintali
  lb: libbra|libbre, libra|libre
  oz: oncia|once
  st: stone
  t: tonnellata|tonnellate
  US ton: tonnellata corta|tonnellate corte
  imp ton: tonnellata lunga|tonnellate lunghe
  grain: grano|grani
  ozt: oncia troy|once troy
  ct: carato|carati

  °C: grado Celsius|gradi Celsius, grado centigrado|gradi centigradi, centigradi
  °F: grado Fahrenheit|gradi Fahrenheit
  K: kelvin
  °R: grado Rankine|gradi Rankine

  m²: metro quadrato|metri quadrati, metro quadro|metri quadri, mq
  km²: chilometro quadrato|chilometri quadrati, kmq
  cm²: centimetro quadrato|centimetri quadrati, cmq
  ft²: piede quadrato|piedi quadrati
  in²: pollice quadrato|pollici quadrati
  mi²: miglio quadrato|miglia quadrate
  yd²: iarda quadrata|iarde quadrate
  ha: ettaro|ettari
  ac: acro|acri
  m³: metro cubo|metri cubi, mc
  cm³: centimetro cubo|centimetri cubi, cc
  ft³: piede cubo|piedi cubi

  L: litro|litri, lt
  US gal: gallone USA|galloni USA, gallone|galloni
  imp gal: gallone imperiale|galloni imperiali, gallone|galloni
  US qt: quarto USA|quarti USA
  imp qt: quarto imperiale|quarti imperiali
  US pt: pinta USA|pinte USA, pinta|pinte
  imp pt: pinta imperiale|pinte imperiali, pinta|pinte
  US fl oz: oncia liquida USA|once liquide USA, oncia liquida|once liquide, oncia|once
  imp fl oz: oncia liquida imperiale|once liquide imperiali, oncia liquida|once liquide, oncia|once
  US cup: tazza USA|tazze USA
  metric cup: tazza (250 ml)|tazze (250 ml), tazza|tazze
  metric tbsp: cucchiaio|cucchiai
  metric tsp: cucchiaino|cucchiaini
  US tbsp: cucchiaio USA|cucchiai USA
  US tsp: cucchiaino USA|cucchiaini USA
  AU tbsp: cucchiaio australiano|cucchiai australiani
  bbl: barile|barili

  s: secondo|secondi
  min: minuto|minuti
  h: ora|ore
  d: giorno|giorni, gg
  wk: settimana|settimane
  fortnight: periodo di 14 giorni|periodi di 14 giorni
  mo: mese|mesi
  yr: anno|anni
  leap year: anno bisestile|anni bisestili
  decade: decennio|decenni
  century: secolo|secoli

  km/h: chilometro orario|chilometri orari, km orari, chilometri all'ora, km all'ora
  mi/h: miglio orario|miglia orarie, miglia all'ora
  m/s: metro al secondo|metri al secondo
  ft/s: piede al secondo|piedi al secondo
  kn: nodo|nodi
  Hz: hertz
  rpm: giro al minuto|giri al minuto, giri/min

  N: newton
  kgf: chilogrammo-forza|chilogrammi-forza
  lbf: libbra-forza|libbre-forza
  Pa: pascal
  bar: bar
  psi: psi
  atm: atmosfera|atmosfere
  Torr: torr
  mmHg: millimetro di mercurio|millimetri di mercurio
  inHg: pollice di mercurio|pollici di mercurio

  J: joule
  cal: caloria|calorie
  kcal: chilocaloria|chilocalorie, kilocaloria|kilocalorie, caloria|calorie
  Wh: wattora
  BTU: BTU
  therm: therm
  eV: elettronvolt
  ft·lbf: piede-libbra|piedi-libbra
  N·m: newton metro|newton metri
  lbf·ft: libbra-piede|libbre-piede
  lbf·in: libbra-pollice|libbre-pollice
  W: watt
  PS: cavallo vapore|cavalli vapore, cavallo|cavalli, CV
  hp: horsepower

  V: volt
  A: ampere
  Ω: ohm
  Ah: amperora
  coulomb: coulomb
  farad: farad
  µF: microfarad
  nF: nanofarad
  pF: picofarad

  °: grado|gradi
  rad: radiante|radianti
  gon: grado centesimale|gradi centesimali
  arcmin: primo d’arco|primi d’arco
  arcsec: secondo d’arco|secondi d’arco
  rev: giro|giri

  bit: bit
  B: byte
  kB: kilobyte
  MB: megabyte, mega
  GB: gigabyte, giga
  TB: terabyte, tera
  KiB: kibibyte
  MiB: mebibyte
  GiB: gibibyte
  TiB: tebibyte
  PiB: pebibyte
  km/L: chilometro al litro|chilometri al litro

loosely:
  °C: grado|gradi
  °F: grado|gradi
  km/h: chilometri
  mi/h: miglia

prefixes:
  p: pico
  n: nano
  µ: micro
  m: milli
  c: centi
  d: deci
  h: etto
  k: chilo, kilo
  M: mega
  G: giga
  T: tera
  P: peta

# The adjective agrees with its unit, so the usual areas and volumes are named above, and the rest show a sign.
square: ['#²', '# quadrati', '# quadrato', '# quadri', '# quadro', '# quadrate', '# quadrata']
cubic: ['#³', '# cubi', '# cubo', '# cubici', '# cubico', '# cubiche']
degrees: ['gradi #', 'grado #']
countries:
  US: ['# usa', '# americani', '# americane', '# americano', '# americana']
  GB: ['# uk', '# inglesi', '# inglese', '# imperiali', '# imperiale']
per: [' per ', ' al ', " all'", ' a ', ' ogni ']
