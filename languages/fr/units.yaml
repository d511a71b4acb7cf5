# Model-written.
# The English file explains each key.
units:
  m: mètre(s)
  in: pouce(s), po
  ft: pied(s)
  yd: yard(s), verge(s)
  mi: mile(s), milles
  µm: micromètre(s), micron(s)
  Å: ångström(s)
  thou: millième de pouce|millièmes de pouce
  hand: main(s)
  nmi: mille marin|milles marins, mille nautique|milles nautiques, mile nautique|miles nautiques
  ftm: brasse(s)
  rod: perche anglaise|perches anglaises
  chain: chaîne anglaise|chaînes anglaises
  fur: furlong(s)
  au: unité astronomique|unités astronomiques, ua
  ly: année-lumière|années-lumière, année lumière|années lumière, années lumières
  pc: parsec(s)
  100 km: 100 km, 100km, 100 kilomètres

  g: gramme(s), gr
  kg: kilogramme(s), kilo(s)
  lb: livre(s)
  oz: once(s)
  st: stone(s)
  t: tonne(s)
  dz: quintal|quintaux
  US ton: tonne courte|tonnes courtes
  imp ton: tonne longue|tonnes longues
  grain: grain(s)
  ozt: once troy|onces troy
  ct: carat(s)

  °C: degré Celsius|degrés Celsius, celsius, celcius
  °F: degré Fahrenheit|degrés Fahrenheit, fahrenheit, farenheit
  K: kelvin(s)
  °R: degré Rankine|degrés Rankine

  mm²: millimètre carré|millimètres carrés
  cm²: centimètre carré|centimètres carrés
  m²: mètre carré|mètres carrés
  km²: kilomètre carré|kilomètres carrés
  in²: pouce carré|pouces carrés, po2
  ft²: pied carré|pieds carrés, pi2
  yd²: yard carré|yards carrés
  mi²: mile carré|miles carrés
  ha: hectare(s)
  ac: acre(s)
  cm³: centimètre cube|centimètres cubes
  dm³: décimètre cube|décimètres cubes
  m³: mètre cube|mètres cubes
  in³: pouce cube|pouces cubes
  ft³: pied cube|pieds cubes
  yd³: yard cube|yards cubes

  L: litre(s)
  US gal: gallon américain|gallons américains, gallon(s)
  imp gal: gallon impérial|gallons impériaux, gallon(s)
  US qt: quart américain|quarts américains
  imp qt: quart impérial|quarts impériaux
  # A `pinte` alone is half a litre in a French bar, and a quart in Canada.
  US pt: pinte américaine|pintes américaines
  imp pt: pinte impériale|pintes impériales, pinte anglaise|pintes anglaises
  US fl oz: once liquide américaine|onces liquides américaines, once liquide|onces liquides, once(s)
  imp fl oz: once liquide impériale|onces liquides impériales, once liquide|onces liquides, once(s)
  US cup: tasse américaine|tasses américaines
  metric cup: tasse (250 ml)|tasses (250 ml), tasse(s)
  metric tbsp: cuillère(s) à soupe, cuillerée(s) à soupe, c à soupe, càs
  metric tsp: cuillère(s) à café, cuillerée(s) à café, cuillère(s) à thé, c à café, c à thé, càc
  US tbsp: cuillère(s) à soupe US
  US tsp: cuillère(s) à café US
  AU tbsp: cuillère(s) à soupe d’Australie
  bbl: baril(s)

  s: seconde(s)
  min: minute(s), mn
  h: heure(s)
  d: jour(s), j, journée(s)
  wk: semaine(s)
  fortnight: période(s) de 14 jours
  mo: mois
  yr: an(s), année(s)
  leap year: année bissextile|années bissextiles
  decade: décennie(s)
  century: siècle(s)

  km/h: kilomètre(s) par heure, kilomètre(s) heure, km heure, km h
  kn: nœud(s)
  Hz: hertz
  rpm: tour(s) par minute, tr/min

  N: newton(s)
  kgf: kilogramme(s)-force
  lbf: livre(s)-force
  Pa: pascal(s)
  bar: bar(s)
  psi: psi
  atm: atmosphère(s)
  Torr: torr(s)
  mmHg: millimètre(s) de mercure
  inHg: pouce(s) de mercure

  J: joule(s)
  cal: calorie(s)
  kcal: kilocalorie(s), calorie(s)
  Wh: wattheure(s), watt(s) heure
  BTU: BTU
  therm: therm(s)
  eV: électronvolt(s)
  ft·lbf: pied-livre|pieds-livres
  N·m: newton-mètre|newtons-mètres
  lbf·ft: livre-pied|livres-pieds
  lbf·in: livre-pouce|livres-pouces
  W: watt(s)
  PS: cheval-vapeur|chevaux-vapeur, cheval|chevaux, ch, cv
  hp: horsepower

  V: volt(s)
  A: ampère(s)
  Ω: ohm(s)
  Ah: ampère-heure|ampères-heures
  coulomb: coulomb(s)
  farad: farad(s)
  µF: microfarad(s)
  nF: nanofarad(s)
  pF: picofarad(s)

  °: degré(s)
  rad: radian(s)
  gon: grade(s)
  arcmin: minute(s) d’arc
  arcsec: seconde(s) d’arc
  rev: tour(s)

  bit: bit(s)
  B: octet(s)
  kB: kilooctet(s), ko
  MB: mégaoctet(s), Mo, méga(s)
  GB: gigaoctet(s), Go, giga(s)
  TB: téraoctet(s), To, téra(s)
  KiB: kibioctet(s), Kio
  MiB: mébioctet(s), Mio
  GiB: gibioctet(s), Gio
  TiB: tébioctet(s), Tio
  PiB: pébioctet(s)

loosely:
  °C: degré(s)
  °F: degré(s)
  km/h: km, kilomètre(s)
  mi/h: mile(s)

prefixes:
  {
    p: pico,
    n: nano,
    µ: micro,
    m: milli,
    c: centi,
    d: déci,
    h: hecto,
    k: kilo,
    M: méga,
    G: giga,
    T: téra,
    P: péta,
  }
square: ['# au carré', '# carré', '# carrés', '# carre', '# carres']
cubic: ['# au cube', '# cube', '# cubes']
degrees: ['degrés #', 'degré #', 'degres #', 'degre #']
countries:
  US: ['# us', '# américain', '# américains']
  GB: ['# uk', '# anglais', '# impérial']
per: [' par ', ' à la ', " à l'", ' aux ']
