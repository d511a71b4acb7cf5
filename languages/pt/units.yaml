# Model-written. ../en/units.yaml has the same keys.
units:
  m: metro(s), mts
  km: quilômetro(s), kilômetro(s), kms
  cm: centímetro(s)
  dm: decímetro(s)
  mm: milímetro(s)
  µm: micrômetro(s), mícron(s)
  nm: nanômetro(s)
  in: polegada(s), pol
  ft: pé(s)
  yd: jarda(s)
  mi: milha(s)
  Å: ångström(s)
  thou: thou
  hand: hand(s)
  nmi: milha náutica|milhas náuticas, milha marítima|milhas marítimas
  ftm: fathom(s)
  rod: rod(s)
  chain: chain(s)
  fur: furlong(s)
  au: unidade astronômica|unidades astronômicas
  ly: ano-luz|anos-luz
  pc: parsec(s)
  100 km: 100 km, 100 quilômetros

  g: grama(s), gr
  kg: quilograma(s), quilo(s), kilo(s)
  lb: libra(s)
  oz: onça(s)
  st: stone(s)
  t: tonelada(s), ton
  US ton: tonelada curta|toneladas curtas
  imp ton: tonelada longa|toneladas longas
  grain: grain(s)
  ozt: onça troy|onças troy
  ct: quilate(s)

  °C: grau(s) Celsius, grau centígrado|graus centígrados, centígrado(s)
  °F: grau(s) Fahrenheit
  K: kelvin(s)
  °R: grau(s) Rankine

  m²: metro quadrado|metros quadrados
  km²: quilômetro quadrado|quilômetros quadrados
  cm²: centímetro quadrado|centímetros quadrados
  mm²: milímetro quadrado|milímetros quadrados
  in²: polegada quadrada|polegadas quadradas
  ft²: pé quadrado|pés quadrados
  yd²: jarda quadrada|jardas quadradas
  mi²: milha quadrada|milhas quadradas
  ha: hectare(s)
  ac: acre(s)
  ac·ft: acre-pé|acres-pés
  m³: metro cúbico|metros cúbicos
  dm³: decímetro cúbico|decímetros cúbicos
  cm³: centímetro cúbico|centímetros cúbicos
  mm³: milímetro cúbico|milímetros cúbicos
  in³: polegada cúbica|polegadas cúbicas
  ft³: pé cúbico|pés cúbicos
  yd³: jarda cúbica|jardas cúbicas

  L: litro(s), lt(s)
  US gal: galão americano|galões americanos, galão|galões
  imp gal: galão imperial|galões imperiais, galão|galões
  US qt: quart americano|quarts americanos
  imp qt: quart imperial|quarts imperiais
  US pt: pint americano|pints americanos
  imp pt: pint imperial|pints imperiais
  US fl oz: onça líquida americana|onças líquidas americanas, onça líquida|onças líquidas, onça fluida|onças fluidas, onça(s)
  imp fl oz: onça líquida imperial|onças líquidas imperiais, onça líquida|onças líquidas, onça(s)
  metric cup: xícara (250 ml)|xícaras (250 ml), xícara(s), xícara(s) de chá, chávena(s)
  US cup: xícara americana|xícaras americanas
  metric tbsp: colher(es) de sopa
  metric tsp: colher(es) de chá
  US tbsp: colher de sopa americana|colheres de sopa americanas
  US tsp: colher de chá americana|colheres de chá americanas
  AU tbsp: colher de sopa australiana|colheres de sopa australianas
  bbl: barril de petróleo|barris de petróleo, barril|barris

  s: segundo(s), seg
  ms: milissegundo(s), milisegundo(s)
  µs: microssegundo(s)
  ns: nanossegundo(s)
  min: minuto(s)
  h: hora(s), hs
  d: dia(s)
  wk: semana(s)
  fortnight: período(s) de 14 dias
  mo: mês|meses
  yr: ano(s)
  leap year: ano bissexto|anos bissextos
  decade: década(s)
  century: século(s)

  km/h: quilômetro(s) por hora
  mi/h: milha(s) por hora
  m/s: metro(s) por segundo
  ft/s: pé(s) por segundo
  kn: nó(s)
  Hz: hertz
  rpm: rotação por minuto|rotações por minuto

  N: newton(s)
  kgf: quilograma(s)-força
  lbf: libra(s)-força
  Pa: pascal|pascais
  bar: bar
  mbar: milibar(es)
  psi: libra(s) por polegada quadrada
  atm: atmosfera(s)
  Torr: torr
  mmHg: milímetro(s) de mercúrio
  inHg: polegada(s) de mercúrio

  J: joule(s)
  cal: caloria(s)
  kcal: quilocaloria(s), caloria(s)
  Wh: watt(s)-hora
  BTU: BTU, btus
  therm: therm(s)
  eV: elétron-volt(s)
  ft·lbf: pé(s)-libra
  N·m: newton(s)-metro
  lbf·ft: libra(s)-pé
  lbf·in: libra(s)-polegada
  W: watt(s)
  PS: cavalo(s)-vapor, cv, cavalo(s)
  hp: horsepower
  BTU/h: BTU por hora

  V: volt(s)
  A: ampere(s)
  Ω: ohm(s)
  Ah: ampere(s)-hora
  coulomb: coulomb(s)
  farad: farad(s)
  µF: microfarad(s)
  nF: nanofarad(s)
  pF: picofarad(s)

  °: grau(s)
  rad: radiano(s)
  gon: grado(s)
  arcmin: minuto(s) de arco
  arcsec: segundo(s) de arco
  rev: volta(s)

  bit: bit(s)
  B: byte(s)
  MB: megabyte(s), mega(s)
  GB: gigabyte(s), giga(s)
  TB: terabyte(s), tera(s)
  KiB: kibibyte(s)
  MiB: mebibyte(s)
  GiB: gibibyte(s)
  TiB: tebibyte(s)
  PiB: pebibyte(s)

  mi/US gal: milha(s) por galão americano
  mi/imp gal: milha(s) por galão imperial
  km/L: quilômetro(s) por litro
loosely:
  °C: grau(s)
  °F: grau(s)
  km/h: quilômetro(s)
  mi/h: milha(s)
  # Tyres are filled to so many "libras".
  psi: libra(s)
prefixes:
  {
    p: pico,
    n: nano,
    µ: micro,
    m: mili,
    c: centi,
    d: deci,
    h: hecto,
    k: 'quilo, kilo',
    M: mega,
    G: giga,
    T: tera,
    P: peta,
  }
square: ['# ao quadrado', '# quadrado', '# quadrados', '# quadrada', '# quadradas']
cubic: ['# ao cubo', '# cúbico', '# cúbicos', '# cúbica', '# cúbicas']
degrees: ['graus #', 'grau #']
per: [' por ']
spellings:
  PT: { ômetro: ómetro, astronômica: astronómica, xícara: chávena, elétron: eletrão }
