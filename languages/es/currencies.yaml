# Model-written. ../en/currencies.yaml shows the keys.
unitWord: first
plural: [s, es]
usual:
  USD: [dólar, dólar americano, dólares americanos, dlls, dls]
  EUR: [euro]
  GBP: [libra, libra esterlina, libras esterlinas, esterlina]
  JPY: [yen]
  CNY: [yuan, renminbi]
  INR: [rupia]
  CHF: [franco]
  MXN: [peso]
  PEN: [sol, nuevo sol, nuevos soles]
  VES: [bolívar]
  GTQ: [quetzal]
  HNL: [lempira]
  PYG: [guaraní]
  BOB: [boliviano]
  CRC: [colón]
  NIO: [córdoba]
  PAB: [balboa]
  KRW: [won, won coreano, wones coreanos]
  TRY: [lira]
  BRL: [real, real brasilero, reales brasileros]
  RUB: [rublo]
  MAD: [dírham]
  ILS: [séquel, shekel]
  THB: [baht]
  PLN: [esloti, zloty]
  ZAR: [rand]
  HUF: [forinto]
  UAH: [grivna]
shared:
  corona: [CZK, DKK, NOK, SEK, ISK]
places:
  USD: [eeuu, ee uu, usa]
  GBP: [inglaterra, gran bretaña]
  EUR: [europa]
  KRW: [corea]
doubtful:
  [
    libra,
    franco,
    sol,
    bolívar,
    boliviano,
    colón,
    córdoba,
    balboa,
    guaraní,
    lira,
    real,
    corona,
    won,
    rand,
    all,
    top,
    cup,
    bob,
    gel,
    sos,
    pen,
    amd,
    php,
    ron,
    zar,
    mad,
    rs,
  ]
never: [gold, oro, ft, km, marco]
