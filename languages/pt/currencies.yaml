# Model-written. ../en/currencies.yaml has the same keys.
unitWord: first
plural: [s]
usual:
  USD: [dólar, dólares, dólar comercial, dollar]
  EUR: [euro]
  GBP: [libra, libra esterlina, libras esterlinas]
  JPY: [iene, yen]
  CNY: [yuan, iuane, renminbi]
  INR: [rupia]
  CHF: [franco]
  KRW: [won]
  TRY: [lira]
  BRL: [real, reais]
  RUB: [rublo]
  AED: [dirham]
  ILS: [shekel]
  THB: [baht]
  PLN: [zloty]
  ZAR: [rand]
  PYG: [guarani]
  AOA: [kwanza]
  MZN: [metical, meticais]
  PEN: [sol peruano, soles]
shared:
  peso: [ARS, CLP, COP, MXN, UYU]
  coroa: [CZK, DKK, NOK, SEK, ISK]
places:
  USD: [américa, eua, usa]
  GBP: [inglaterra]
  EUR: [europa]
doubtful:
  [libra, real, franco, lira, peso, coroa, guarani, won, rand, all, top, cup, bob, gel, sos, amd, php, rs]
never: [sol, ft, km, marco, ouro, novo, nova, som, dobra, boliviano]
