# What people call currencies, beyond the codes, signs and full names that Intl has. Model-written.
# Which word of a full name is the unit, as "franc" is of "Swiss franc": first or last.
unitWord: last
# Endings that any word here may take.
plural: [s]
# What a word means, unless the reader's own currency has that name too.
usual:
  USD: [dollar, buck, greenback, us dollar, american dollar]
  EUR: [euro]
  GBP: [pound, quid, sterling, pound sterling, pounds sterling, british pound sterling]
  JPY: [yen]
  CNY: [yuan, rmb, renminbi]
  INR: [rupee]
  CHF: [franc, frank]
  MXN: [peso]
  KRW: [won, korean won]
  TRY: [lira]
  BRL: [real, reais, brazilian reais]
  RUB: [ruble, rouble]
  AED: [dirham]
  SAR: [riyal]
  ILS: [shekel, nis]
  SEK: [krona, kronor]
  CZK: [koruna]
  THB: [baht]
  PLN: [zloty]
  ZAR: [rand]
  HUF: [forint]
  IDR: [rupiah]
  MYR: [ringgit]
  NGN: [naira]
  UAH: [hryvnia]
  BDT: [taka]
  VND: [dong]
  CAD: [cdn, loonie]
# Words that say which currency only beside a place, or at home.
shared:
  krone: [DKK, NOK, SEK]
  kroner: [DKK, NOK, SEK, ISK]
  crown: [CZK, DKK, NOK, SEK, ISK]
# Names of places that Intl lacks.
places:
  USD: [usa, america, american]
  GBP: [britain, great britain, england, english]
  EUR: [europe, european]
  AUD: [aussie]
  NZD: [nz]
  KRW: [korea]
  AED: [uae, dubai, emirati]
  TRY: [turkey]
  ILS: [israeli]
# These are other words too.
doubtful:
  [
    pound,
    won,
    real,
    frank,
    rand,
    dong,
    buck,
    sterling,
    crown,
    nis,
    cdn,
    rs,
    all,
    try,
    top,
    cup,
    mad,
    bob,
    gel,
    pen,
    sos,
    cop,
    mop,
    bam,
    amd,
    php,
    rub,
    ron,
    mga,
    kgs,
    mmk,
    crc,
    tnd,
    aoa,
    dop,
    lsl,
    scr,
    szl,
    tmt,
    wst,
    yer,
  ]
# These are more often something else, even beside a sum of money.
never: [gold, sol, ft, km, mark]
