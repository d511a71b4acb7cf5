// The units, by their symbols. Their names are in `languages/<language>/units.yaml`.

/** The units from which all others are built. Each is a dimension. */
export const BASES: string[] = ['m', 'g', 's', 'A', 'K', 'bit', '°'];

/** Each is so many of other units, by its legal definition. `~` marks a number that cannot be exact. */
export const DEFINITIONS: Record<string, string> = {
  in: '2.54 cm',
  ft: '12 in',
  yd: '3 ft',
  mi: '1760 yd',
  Å: '0.1 nm',
  thou: '0.001 in',
  hand: '4 in',
  nmi: '1852 m',
  ftm: '6 ft',
  rod: '16.5 ft',
  chain: '66 ft',
  fur: '660 ft',
  au: '149597870700 m',
  ly: '9460730472580800 m',
  pc: '~206264.80624709636 au',
  '100 km': '100 km',
  里: '500 m',
  丈: '10/3 m',
  尺: '1/3 m',
  寸: '1/30 m',

  lb: '0.45359237 kg',
  oz: '1/16 lb',
  st: '14 lb',
  t: '1000 kg',
  'US ton': '2000 lb',
  'imp ton': '2240 lb',
  grain: '1/7000 lb',
  ozt: '480 grain',
  ct: '0.2 g',
  stick: '4 oz',
  Pfd: '500 g',
  Ztr: '50 kg',
  dz: '100 kg',
  斤: '500 g',
  两: '50 g',
  台斤: '600 g',
  台两: '37.5 g',
  港斤: '604.78982 g',
  港两: '1/16 港斤',

  '°C': '1 K',
  '°F': '5/9 K',
  '°R': '5/9 K',

  ha: '10000 m²',
  ac: '43560 ft²',
  亩: '2000/3 m²',

  L: '1000 cm³',
  'US gal': '231 in³',
  'US qt': '1/4 US gal',
  'US pt': '1/8 US gal',
  'US cup': '1/16 US gal',
  'US fl oz': '1/128 US gal',
  'US tbsp': '1/256 US gal',
  'US tsp': '1/768 US gal',
  'imp gal': '4.54609 L',
  'imp qt': '1/4 imp gal',
  'imp pt': '1/8 imp gal',
  'imp fl oz': '1/160 imp gal',
  'metric cup': '250 mL',
  'metric tbsp': '15 mL',
  'metric tsp': '5 mL',
  'AU tbsp': '20 mL',
  bbl: '42 US gal',

  min: '60 s',
  h: '60 min',
  d: '24 h',
  wk: '7 d',
  fortnight: '14 d',
  mo: '1/12 yr',
  yr: '365 d',
  'leap year': '366 d',
  decade: '10 yr',
  century: '100 yr',
  kn: '1 nmi/h',
  Hz: '1 s⁻¹',
  rpm: '1 min⁻¹',

  N: '1 kg·m/s²',
  kgf: '9.80665 N',
  lbf: '0.45359237 kgf',
  Pa: '1 N/m²',
  bar: '100000 Pa',
  psi: '1 lbf/in²',
  atm: '101325 Pa',
  Torr: '1/760 atm',
  mmHg: '133.322387415 Pa',
  inHg: '25.4 mmHg',

  J: '1 N·m',
  cal: '4.184 J',
  Wh: '1 W·h',
  BTU: '1055.05585262 J',
  therm: '100000 BTU',
  eV: '1.602176634e-19 J',
  W: '1 J/s',
  hp: '550 ft·lbf/s',
  PS: '75 kgf·m/s',

  V: '1 W/A',
  Ω: '1 V/A',
  Ah: '1 A·h',
  coulomb: '1 A·s',
  // The plain `F` is left to Fahrenheit.
  farad: '1 A·s/V',
  µF: '1e-6 farad',
  nF: '1e-9 farad',
  pF: '1e-12 farad',

  rad: '~57.29577951308232 °',
  gon: '0.9 °',
  arcmin: '1/60 °',
  arcsec: '1/3600 °',
  rev: '360 °',

  B: '8 bit',
  KiB: '1024 B',
  MiB: '1024 KiB',
  GiB: '1024 MiB',
  TiB: '1024 GiB',
  PiB: '1024 TiB',
};

/** How far a scale's zero is above absolute zero, in its own degrees. */
export const OFFSETS: Record<string, string> = { '°C': '273.15', '°F': '459.67' };

/** Powers of ten. */
export const PREFIXES: Record<string, number> = {
  p: -12,
  n: -9,
  µ: -6,
  m: -3,
  c: -2,
  d: -1,
  h: 2,
  k: 3,
  M: 6,
  G: 9,
  T: 12,
  P: 15,
};

/**
 * The units that take prefixes, with the usual ones. Those are found in any case, the first here first: `mw` is a
 * megawatt, and `mv` a millivolt.
 */
export const PREFIXED: Record<string, string> = {
  m: 'kcmdµn',
  g: 'kmµn',
  L: 'mcdhµk',
  s: 'mµn',
  Hz: 'kMGT',
  N: 'kM',
  Pa: 'hkMG',
  bar: 'm',
  J: 'kMGTmµ',
  cal: 'k',
  Wh: 'kMGT',
  eV: 'kMGT',
  W: 'kMGTmµ',
  V: 'kmMµ',
  A: 'mµk',
  Ω: 'kMm',
  Ah: 'm',
  B: 'kMGTP',
  bit: 'kMGT',
};

/** Other signs for a unit, which count only in this very case. */
export const SIGNS: Record<string, string> = {
  "'": 'ft',
  '"': 'in',
  NM: 'nmi',
  Nm: 'N·m',
  Mb: 'Mbit',
  Gb: 'Gbit',
  Tb: 'Tbit',
  kBps: 'kB/s',
  KBps: 'kB/s',
  MBps: 'MB/s',
  GBps: 'GB/s',
};

/** What a converter offers. It opens with the first two. */
export const KINDS: Record<string, string> = {
  length: 'm,ft,km,mi,cm,in,mm,yd,dm,µm,nm,Å,thou,hand,nmi,ftm,rod,chain,fur,au,ly,pc,里,丈,尺,寸',
  weight: 'kg,lb,g,oz,mg,µg,st,t,US ton,imp ton,ozt,ct,grain,Pfd,Ztr,dz,斤,两,台斤,台两,港斤,港两',
  temperature: '°C,°F,K,°R',
  area: 'm²,ft²,ha,ac,km²,mi²,cm²,in²,mm²,yd²,亩',
  volume:
    'L,US gal,mL,US fl oz,US qt,US pt,US cup,US tbsp,US tsp,imp gal,imp qt,imp pt,imp fl oz,metric cup,metric tbsp,metric tsp,AU tbsp,cL,dL,µL,m³,ft³,cm³,in³,yd³,bbl',
  time: 'h,min,s,ms,µs,ns,d,wk,fortnight,mo,yr,leap year,decade,century',
  speed: 'km/h,mi/h,m/s,ft/s,km/s,mi/s,kn',
  pace: 'min/km,min/mi',
  pressure: 'bar,psi,Pa,hPa,kPa,MPa,mbar,atm,Torr,mmHg,inHg',
  energy: 'kJ,kcal,J,cal,mJ,MJ,GJ,Wh,kWh,MWh,BTU,therm,eV,ft·lbf',
  power: 'kW,hp,W,MW,GW,mW,PS,BTU/h',
  force: 'N,lbf,kN,kgf',
  torque: 'N·m,lbf·ft,lbf·in',
  voltage: 'V,mV,kV',
  current: 'A,mA,µA',
  resistance: 'Ω,kΩ,MΩ',
  charge: 'mAh,Ah,coulomb',
  capacitance: 'µF,nF,pF,farad',
  angle: '°,rad,gon,arcmin,arcsec,rev',
  frequency: 'Hz,kHz,MHz,GHz,THz,rpm',
  data: 'GB,MB,kB,B,bit,TB,PB,KiB,MiB,GiB,TiB,PiB,kbit,Mbit,Gbit,Tbit',
  bandwidth: 'Mbit/s,MB/s,bit/s,kbit/s,Gbit/s,Tbit/s,B/s,kB/s,GB/s,MiB/s',
  fuel: 'mi/US gal,L/100 km,mi/imp gal,km/L',
};

/** The unit that goes after another, as in `5 foot 11`. */
export const SMALLER: Record<string, string> = { ft: 'in', st: 'lb', lb: 'oz', h: 'min', min: 's' };

/** Where a word that names several units, such as `pint`, means this one. `-` is a country that is not known. */
export const HOMES: Record<string, string> = {
  'imp gal': 'GB IE CA NZ ZA IN AU',
  'imp qt': 'GB IE CA NZ ZA IN AU',
  'imp pt': 'GB IE CA NZ ZA IN AU',
  'imp fl oz': 'GB IE CA NZ ZA IN AU',
  'metric cup': 'GB IE CA NZ ZA IN AU',
  'metric tsp': 'GB IE CA NZ ZA IN AU',
  'metric tbsp': 'GB IE CA NZ ZA IN',
  'AU tbsp': 'AU',
  'US ton': 'US CA -',
  'imp ton': 'GB',
  dz: 'AT CH',
  台斤: 'TW',
  台两: 'TW',
  港斤: 'HK MO',
  港两: 'HK MO',
};
