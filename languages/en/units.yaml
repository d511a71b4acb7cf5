# The names of units, by their symbols in src/shared/kit/units/table.ts. Model-written.
# Symbols are understood in every language, and so is every name here that a language does not give to another unit.

# The first name is the one shown. `(s)` is the plural's ending, and `|` parts a singular from its plural.
# A name that several units share means the first that fits, or that of the reader's country.
units:
  m: metre(s), meter(s), mtr(s)
  in: inch(es), ins
  ft: foot|feet
  yd: yard(s), yds
  mi: mile(s)
  km: kilometre(s), kms
  cm: centimetre(s), cms
  µm: micrometre(s), micron(s)
  Å: ångström(s)
  thou: thou
  hand: hand(s)
  nmi: nautical mile(s)
  ftm: fathom(s)
  rod: rod(s)
  chain: chain(s)
  fur: furlong(s)
  au: astronomical unit(s)
  ly: light year(s), lightyear(s)
  pc: parsec(s)
  100 km: 100 km, 100km, 100 kilometre(s), 100 kilometer(s)

  g: gram(s), gramme(s), gm(s), gr
  kg: kilogram(s), kilo(s), kgs
  µg: microgram(s), mcg
  lb: pound(s), lbs
  oz: ounce(s), ozs
  st: stone, stones
  t: tonne(s), metric ton(s), metric tonne(s), ton(s)
  US ton: US ton(s), short ton(s), ton(s)
  imp ton: imperial ton(s), long ton(s), ton(s)
  grain: grain(s)
  ozt: troy ounce(s), troy oz
  ct: carat(s)
  stick: stick(s)

  °C: degree(s) Celsius, c, celsius, celcius, centigrade
  °F: degree(s) Fahrenheit, f, fahrenheit, farenheit, fahrenheight, farenheight
  K: kelvin(s)
  °R: degree(s) Rankine, rankine

  ha: hectare(s)
  ac: acre(s)
  ft²: square foot|square feet, sf
  ac·ft: acre-foot|acre-feet
  m³: cubic metre(s), cbm
  cm³: cubic centimetre(s), cc(s)

  L: litre(s), liter(s), ltr(s)
  mL: millilitre(s), mls
  US gal: US gallon(s), gallon(s), gal(s)
  imp gal: imperial gallon(s), gallon(s), gal(s)
  US qt: US quart(s), quart(s), qt(s)
  imp qt: imperial quart(s), quart(s), qt(s)
  US pt: US pint(s), pint(s), pt(s)
  imp pt: imperial pint(s), pint(s), pt(s)
  US fl oz: US fluid ounce(s), fluid ounce(s), fl oz, floz, fluid oz, fl ounce(s), liquid ounce(s), ounce(s), oz
  imp fl oz: imperial fluid ounce(s), fluid ounce(s), fl oz, floz, fluid oz, fl ounce(s), liquid ounce(s), ounce(s), oz
  US cup: US cup(s), cup(s), c
  metric cup: metric cup(s), cup(s), c
  US tbsp: US tablespoon(s), tablespoon(s), table spoon(s), tbsp(s), tbs, tbl, tblsp
  metric tbsp: metric tablespoon(s), tablespoon(s), table spoon(s), tbsp(s), tbs, tbl, tblsp
  AU tbsp: Australian tablespoon(s), tablespoon(s), table spoon(s), tbsp(s), tbs, tbl, tblsp
  US tsp: US teaspoon(s), teaspoon(s), tea spoon(s), tsp(s)
  metric tsp: metric teaspoon(s), teaspoon(s), tea spoon(s), tsp(s)
  bbl: oil barrel(s), barrel(s)

  s: second(s), sec(s)
  ms: millisecond(s), msec(s)
  min: minute(s), mins, m
  h: hour(s), hr(s)
  d: day(s)
  wk: week(s), wks
  fortnight: fortnight(s)
  mo: month(s)
  yr: year(s), yrs
  leap year: leap year(s)
  decade: decade(s)
  century: century|centuries

  km/h: kilometre(s) per hour, kph, kmh, kmph
  mi/h: mile(s) per hour, mph
  m/s: metre(s) per second, mps
  ft/s: foot per second|feet per second, fps
  kn: knot(s), kt(s)
  Hz: hertz
  rpm: revolution(s) per minute, rpms

  N: newton(s)
  kgf: kilogram(s)-force
  lbf: pound(s)-force
  Pa: pascal(s)
  bar: bar, bars
  mbar: millibar(s)
  psi: pound(s) per square inch
  atm: atmosphere(s)
  Torr: torr
  mmHg: millimetre(s) of mercury, mm hg
  inHg: inch(es) of mercury

  J: joule(s)
  cal: calorie(s), cals
  kcal: kilocalorie(s), food calorie(s), kcals, calorie(s), cal(s)
  Wh: watt hour(s)
  BTU: British thermal unit(s), btus
  therm: therm(s)
  eV: electronvolt(s), electron volt(s)
  ft·lbf: foot-pound(s), ft lb(s), ft lbf
  N·m: newton metre(s), newton meter(s)
  lbf·ft: pound-foot|pound-feet, lb ft, lbf ft
  lbf·in: pound-inch(es), lb in, inch pound(s), inch lb(s)
  W: watt(s)
  hp: horsepower, horse power, bhp
  PS: metric horsepower
  BTU/h: BTU per hour

  V: volt(s)
  A: ampere(s), amp(s)
  Ω: ohm(s)
  Ah: ampere hour(s), amp hour(s)
  coulomb: coulomb(s)
  farad: farad(s)
  µF: microfarad(s)
  nF: nanofarad(s)
  pF: picofarad(s)

  °: degree(s), deg(s)
  rad: radian(s), rads
  gon: gradian(s), grad(s)
  arcmin: arcminute(s), arc minute(s)
  arcsec: arcsecond(s), arc second(s)
  rev: revolution(s)

  bit: bit(s)
  B: byte(s)
  MB: megabyte(s), meg(s), mbs
  GB: gigabyte(s), gig(s), gbs
  Kibit: kibibit(s)
  Mibit: mebibit(s)
  Gibit: gibibit(s)
  KiB: kibibyte(s)
  MiB: mebibyte(s)
  GiB: gibibyte(s)
  TiB: tebibyte(s)
  PiB: pebibyte(s)
  bit/s: bit(s) per second, bps
  kbit/s: kilobit(s) per second, kbps
  Mbit/s: megabit(s) per second, mbps
  Gbit/s: gigabit(s) per second, gbps
  Tbit/s: terabit(s) per second, tbps

  mi/US gal: mile(s) per US gallon, mpg
  mi/imp gal: mile(s) per imperial gallon, mpg
  km/L: kilometre(s) per litre, kmpl, kpl

# Names that count only in a conversion, when nothing else fits: `100 km to mph`.
loosely:
  km: k
  °C: degree(s), deg, °
  °F: degree(s), deg, °
  km/h: km, kilometre(s), kilometer(s)
  mi/h: mile(s)
  mbar: mb
  BTU/h: btu(s)
  lbf: lb(s), pound(s)
  kgf: kg, kilogram(s)
  N·m: nm
  lbf·in: in lb(s)
  L/100 km: l/100

prefixes:
  p: pico
  n: nano
  µ: micro
  m: milli, mili
  c: centi
  d: deci
  h: hecto
  k: kilo
  M: mega
  G: giga
  T: tera
  P: peta

# `#` stands for a unit's name. Here too, the first is shown.
square: ['square #', 'sq #', 'square#', 'sq#', '# squared', '# sq']
cubic: ['cubic #', 'cu #', 'cu#', '# cubed']
degrees: ['degrees #', 'degree #', 'deg #', '°#', '# degrees']
countries:
  US: ['us #', 'u s #', 'american #', '# us']
  GB: ['uk #', 'imp #', 'imperial #', 'british #', '# uk', '# imp', '# imperial']
  AU: ['australian #', 'au #']
per: [' per ', ' an ', ' a ']

# How a locale's region spells the names that are shown.
spellings:
  US: { metre: meter, litre: liter }
