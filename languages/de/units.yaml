# Model-written. The English file explains each key.
units:
  m: Meter, Metern
  in: Zoll
  ft: Fuß
  yd: Yard
  mi: Meile(n)
  Å: Ångström
  thou: Thou
  hand: Hand
  nmi: Seemeile(n), sm
  ftm: Faden
  rod: Rod
  chain: Chain
  fur: Furlong
  au: Astronomische Einheit|Astronomische Einheiten, AE
  ly: Lichtjahr(e), Lichtjahren, Lj
  pc: Parsec
  100 km: 100 km, 100 Kilometer

  g: Gramm
  kg: Kilogramm, Kilo
  dag: Dekagramm, Deka, dkg
  Pfd: Pfund
  lb: Pfund (lb), englische Pfund, amerikanische Pfund, Pfund
  Ztr: Zentner (50 kg), Zentner
  dz: Doppelzentner, Zentner
  oz: Unze(n)
  st: Stone
  t: Tonne(n)
  US ton: US-Tonne(n)
  imp ton: britische Tonne(n)
  grain: Grain
  ozt: Feinunze(n)
  ct: Karat

  °C: Grad Celsius
  °F: Grad Fahrenheit
  K: Kelvin
  °R: Grad Rankine

  m²: Quadratmeter, qm
  km²: Quadratkilometer, qkm
  cm³: Kubikzentimeter, ccm
  ha: Hektar
  ac: Acre(s)

  L: Liter, Litern
  US gal: US-Gallone(n), Gallone(n)
  imp gal: britische Gallone(n), Gallone(n)
  US qt: US-Quart
  imp qt: britisches Quart|britische Quart
  US pt: US-Pint
  imp pt: britisches Pint|britische Pint
  US fl oz: US-Flüssigunze(n), Flüssigunze(n), Unze(n)
  imp fl oz: britische Flüssigunze(n), Flüssigunze(n), Unze(n)
  US cup: US-Cup(s)
  metric cup: Tasse (250 ml)|Tassen (250 ml), Tasse(n)
  metric tbsp: Esslöffel, EL
  metric tsp: Teelöffel, TL
  US tbsp: US-Esslöffel
  US tsp: US-Teelöffel
  AU tbsp: australischer Esslöffel|australische Esslöffel
  bbl: Barrel

  s: Sekunde(n), Sek
  min: Minute(n)
  h: Stunde(n), Std
  d: Tag(e), Tagen
  wk: Woche(n)
  fortnight: Doppelwoche(n)
  mo: Monat(e), Monaten
  yr: Jahr(e), Jahren
  leap year: Schaltjahr(e)
  decade: Jahrzehnt(e)
  century: Jahrhundert(e)

  km/h: Kilometer pro Stunde, Stundenkilometer
  kn: Knoten
  Hz: Hertz
  rpm: Umdrehung pro Minute|Umdrehungen pro Minute, U/min

  N: Newton
  kgf: Kilopond, kp
  lbf: Pound-force
  Pa: Pascal
  bar: Bar
  psi: psi
  atm: Atmosphäre(n)
  Torr: Torr
  mmHg: Millimeter Quecksilbersäule
  inHg: Zoll Quecksilbersäule

  J: Joule
  cal: Kalorie(n)
  kcal: Kilokalorie(n), Kalorie(n)
  Wh: Wattstunde(n)
  BTU: BTU
  therm: Therm
  eV: Elektronenvolt
  ft·lbf: Foot-pound
  N·m: Newtonmeter
  lbf·ft: Pound-foot
  lbf·in: Pound-inch
  W: Watt
  PS: PS, Pferdestärke(n)
  hp: Horsepower

  V: Volt
  A: Ampere
  Ω: Ohm
  Ah: Amperestunde(n)
  coulomb: Coulomb
  farad: Farad
  µF: Mikrofarad
  nF: Nanofarad
  pF: Pikofarad

  °: Grad
  rad: Radiant, Bogenmaß
  gon: Gon, Neugrad
  arcmin: Bogenminute(n)
  arcsec: Bogensekunde(n)
  rev: Umdrehung(en)

  bit: Bit
  B: Byte
  KiB: Kibibyte
  MiB: Mebibyte
  GiB: Gibibyte
  TiB: Tebibyte
  PiB: Pebibyte

loosely:
  °C: Grad
  °F: Grad
  km/h: Kilometer
  mi/h: Meile(n)

prefixes:
  p: Piko
  n: Nano
  µ: Mikro
  m: Milli
  c: Zenti, Centi
  d: Dezi
  h: Hekto
  k: Kilo
  M: Mega
  G: Giga
  T: Tera
  P: Peta

square: ['Quadrat#']
cubic: ['Kubik#']
degrees: ['Grad #']
countries:
  US: ['us #', 'amerikanische #']
  GB: ['uk #', 'britische #', 'englische #']
per: [' pro ', ' je ', ' auf ', ' in der ', ' die ']
