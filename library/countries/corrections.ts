// Where countries-list is wrong, old or incomplete. docs/facts.md says what it was compared with.
import type { TCountryCode } from 'countries-list';

type ByCountry<Value> = Partial<Record<TCountryCode, Value>>;

/** Each city with its role, if there are several. None, where the capital is disputed, moving or not there at all. */
export const CAPITALS: ByCountry<[city: string, role?: string][]> = {
  AG: [['St. John’s']],
  BI: [
    ['Gitega', 'political'],
    ['Bujumbura', 'economic'],
  ],
  BJ: [
    ['Porto-Novo', 'constitutional'],
    ['Cotonou', 'government'],
  ],
  BO: [
    ['Sucre', 'constitutional'],
    ['La Paz', 'government'],
  ],
  IS: [['Reykjavík']],
  LK: [
    ['Sri Jayewardenepura Kotte', 'legislative'],
    ['Colombo', 'executive'],
  ],
  MN: [['Ulaanbaatar']],
  NR: [['Yaren', 'government']],
  PF: [['Papeete']],
  SM: [['San Marino']],
  SZ: [
    ['Mbabane', 'executive'],
    ['Lobamba', 'legislative'],
  ],
  US: [['Washington, D.C.']],
  YE: [
    ['Sana’a', 'constitutional'],
    ['Aden', 'government'],
  ],
  ZA: [
    ['Pretoria', 'executive'],
    ['Cape Town', 'legislative'],
    ['Bloemfontein', 'judicial'],
  ],
  ...Object.fromEntries(['EH', 'GQ', 'HK', 'IL', 'IO', 'MS', 'PS', 'TF', 'TK'].map((code) => [code, []])),
};

/**
 * The official and national languages. `+` stands for further ones, which are many or which `Intl` cannot name. None,
 * where nobody lives, or where the law has lately changed and the sources differ.
 */
// prettier-ignore
export const LANGUAGES: ByCountry<string> = {
  AF: 'fa-AF ps', AM: 'hy', AR: 'es', AW: 'pap nl', BI: 'rn fr en', BO: 'es qu ay gn +', BQ: 'nl pap en', BZ: 'en',
  CD: 'fr ln kg sw lua', CG: 'fr ln +', CH: 'de fr it rm', CK: 'en rar', CW: 'pap nl en', CY: 'el tr', DZ: 'ar +',
  EC: 'es qu +', ET: 'am om so ti aa', FJ: 'en fj hif', FO: 'fo da', GN: 'fr +', GQ: 'es fr pt', GU: 'en ch',
  IN: 'hi en +', KI: 'gil en', KM: 'swb ar fr', LB: 'ar', MA: 'ar zgh', ME: 'sr-ME sr bs sq hr', MF: 'fr', MG: 'mg fr',
  MK: 'mk sq', MP: 'en ch +', MU: 'en fr mfe', MX: 'es +', NA: 'en +', NO: 'no +', NU: 'niu en', NZ: 'en mi +',
  PE: 'es qu ay +', PF: 'fr ty', PG: 'tpi en ho', PH: 'fil en', PW: 'pau en', RW: 'rw en fr sw', SC: 'crs en fr',
  SN: 'fr wo +', TK: 'tkl en', TL: 'tet pt', TM: 'tk', TV: 'tvl en', TW: 'zh nan hak +', UZ: 'uz',
  ZA: 'zu xh af en nso tn st ts ss ve nr +', ZW: 'sn nd en +',
  BF: '', ML: '', NE: '', EH: '', BV: '', HM: '', TF: '',
};

/** The package joins area codes to some, keeps Kosovo's former codes, and has one that the Vatican has never used. */
// prettier-ignore
export const CALLING_CODES: ByCountry<number[]> = {
  BQ: [599], CW: [599], JM: [1876, 1658], PR: [1787, 1939], SJ: [47], VA: [39], XK: [383],
  AQ: [], BV: [], HM: [], TF: [], UM: [],
};

/** Of the countries that share a calling code, those that it is known for. */
export const CHIEF_USERS: string[] = 'US CA RU KZ IT GB NO AU NZ MA RE SH FI FK GP CW BQ'.split(' ');

/** The package also lists units of account, and money that is no longer in use. */
// prettier-ignore
export const CURRENCIES: ByCountry<string[]> = {
  BO: ['BOB'], CH: ['CHF'], CL: ['CLP'], EH: ['MAD'], PS: ['ILS', 'JOD'], SV: ['USD'], TA: ['GBP'], US: ['USD'],
  UY: ['UYU'], ZW: ['ZWG', 'USD'],
};

/** Denmark is in North America only by way of Greenland, which has an entry of its own. */
export const CONTINENTS: ByCountry<string[]> = { DK: ['EU'], RU: ['EU', 'AS'], TL: ['AS'] };

/** In use, but not assigned by ISO 3166. */
export const NOT_ISO: string[] = ['AC', 'TA', 'XK'];
