# Model-written. ../en/units.yaml shows the keys.
units:
  m: metro(s), mts, mt
  in: pulgada(s), pulg, plg
  ft: pie(s)
  yd: yarda(s)
  mi: milla(s)
  km: kilómetro(s), kms
  cm: centímetro(s), cms
  mm: milímetro(s)
  dm: decímetro(s)
  µm: micrómetro(s), micra(s)
  nm: nanómetro(s)
  Å: ángstrom(s)
  thou: milésima de pulgada|milésimas de pulgada
  hand: mano inglesa|manos inglesas
  nmi: milla náutica|millas náuticas, milla marina|millas marinas
  ftm: braza inglesa|brazas inglesas
  rod: rod(s)
  chain: cadena inglesa|cadenas inglesas
  fur: furlong(s)
  au: unidad astronómica|unidades astronómicas
  ly: año luz|años luz
  pc: pársec(s)
  100 km: 100 km, 100 kilómetros

  g: gramo(s), gr, grs
  kg: kilogramo(s), kilo(s)
  lb: libra(s)
  oz: onza(s)
  st: stone(s)
  t: tonelada(s), tonelada métrica|toneladas métricas
  US ton: tonelada corta|toneladas cortas
  imp ton: tonelada larga|toneladas largas
  grain: grano(s)
  ozt: onza troy|onzas troy
  ct: quilate(s)
  stick: barra de mantequilla|barras de mantequilla

  °C: grado Celsius|grados Celsius, celsius, centígrado(s), grado centígrado|grados centígrados
  °F: grado Fahrenheit|grados Fahrenheit, fahrenheit, farenheit
  K: kelvin
  °R: grado Rankine|grados Rankine

  m²: metro cuadrado|metros cuadrados, mts2
  km²: kilómetro cuadrado|kilómetros cuadrados
  cm²: centímetro cuadrado|centímetros cuadrados
  mm²: milímetro cuadrado|milímetros cuadrados
  ft²: pie cuadrado|pies cuadrados
  in²: pulgada cuadrada|pulgadas cuadradas
  yd²: yarda cuadrada|yardas cuadradas
  mi²: milla cuadrada|millas cuadradas
  ha: hectárea(s)
  ac: acre(s)
  ac·ft: acre-pie|acres-pie
  m³: metro cúbico|metros cúbicos
  cm³: centímetro cúbico|centímetros cúbicos
  ft³: pie cúbico|pies cúbicos
  in³: pulgada cúbica|pulgadas cúbicas
  yd³: yarda cúbica|yardas cúbicas

  L: litro(s), lt(s)
  US gal: galón estadounidense|galones estadounidenses, galón|galones
  imp gal: galón imperial|galones imperiales, galón|galones
  US qt: cuarto estadounidense|cuartos estadounidenses
  imp qt: cuarto imperial|cuartos imperiales
  US pt: pinta estadounidense|pintas estadounidenses, pinta(s)
  imp pt: pinta imperial|pintas imperiales, pinta(s)
  US fl oz: onza líquida estadounidense|onzas líquidas estadounidenses, onza líquida|onzas líquidas, onza(s)
  imp fl oz: onza líquida imperial|onzas líquidas imperiales, onza líquida|onzas líquidas, onza(s)
  metric cup: taza métrica|tazas métricas, taza(s)
  US cup: taza estadounidense|tazas estadounidenses, taza(s)
  metric tbsp: cucharada(s), cucharada sopera|cucharadas soperas, cda(s)
  US tbsp: cucharada estadounidense|cucharadas estadounidenses
  AU tbsp: cucharada australiana|cucharadas australianas
  metric tsp: cucharadita(s), cdta(s)
  US tsp: cucharadita estadounidense|cucharaditas estadounidenses
  bbl: barril de petróleo|barriles de petróleo, barril(es)

  s: segundo(s), seg
  min: minuto(s)
  h: hora(s)
  d: día(s)
  wk: semana(s)
  fortnight: bisemana(s)
  mo: mes(es)
  yr: año(s)
  leap year: año bisiesto|años bisiestos
  decade: década(s)
  century: siglo(s)

  km/h: kilómetro por hora|kilómetros por hora, km por hora
  mi/h: milla por hora|millas por hora
  m/s: metro por segundo|metros por segundo
  ft/s: pie por segundo|pies por segundo
  kn: nudo(s)
  Hz: hercio(s), hertz
  rpm: revolución por minuto|revoluciones por minuto

  N: newton(s)
  kgf: kilogramo-fuerza|kilogramos-fuerza, kilopondio(s)
  lbf: libra-fuerza|libras-fuerza
  Pa: pascal(es)
  bar: bar(es)
  mbar: milibar(es)
  psi: libra por pulgada cuadrada|libras por pulgada cuadrada
  atm: atmósfera(s)
  Torr: torr
  mmHg: milímetro de mercurio|milímetros de mercurio
  inHg: pulgada de mercurio|pulgadas de mercurio

  J: julio(s), joule(s)
  cal: caloría(s)
  kcal: kilocaloría(s), caloría(s)
  Wh: vatio hora|vatios hora
  BTU: BTU
  therm: therm(s)
  eV: electronvoltio(s)
  ft·lbf: pie-libra|pies-libra
  N·m: newton metro|newtons metro
  lbf·ft: libra-pie|libras-pie
  lbf·in: libra-pulgada|libras-pulgada
  W: vatio(s), watt(s), watio(s)
  PS: caballo de vapor|caballos de vapor, cv, caballo(s)
  hp: caballo de fuerza|caballos de fuerza
  BTU/h: BTU por hora

  V: voltio(s)
  A: amperio(s)
  Ω: ohmio(s)
  Ah: amperio hora|amperios hora
  coulomb: culombio(s)
  farad: faradio(s)
  µF: microfaradio(s)
  nF: nanofaradio(s)
  pF: picofaradio(s)

  °: grado(s)
  rad: radián|radianes
  gon: grado centesimal|grados centesimales
  arcmin: minuto de arco|minutos de arco
  arcsec: segundo de arco|segundos de arco
  rev: revolución|revoluciones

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
  bit/s: bit por segundo|bits por segundo
  kbit/s: kilobit por segundo|kilobits por segundo
  Mbit/s: megabit por segundo|megabits por segundo
  Gbit/s: gigabit por segundo|gigabits por segundo

  mi/US gal: milla por galón estadounidense|millas por galón estadounidense
  mi/imp gal: milla por galón imperial|millas por galón imperial
  km/L: kilómetro por litro|kilómetros por litro

loosely:
  °C: grado(s)
  °F: grado(s)
  km/h: km, kilómetro(s)
  mi/h: milla(s)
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
    k: kilo,
    M: mega,
    G: giga,
    T: tera,
    P: peta,
  }

square: ['# cuadrados', '# cuadrado', '# cuadradas', '# cuadrada']
cubic: ['# cúbicos', '# cúbico', '# cúbicas', '# cúbica']
degrees: ['grados #', 'grado #']
countries:
  US: ['# americano', '# americanos', '# americana', '# americanas']
  GB: ['# inglés', '# ingleses', '# inglesa', '# inglesas']
per: [' por ', ' cada ', ' a la ', ' al ']
