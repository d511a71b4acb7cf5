# Model-written. ../en/currencies.yaml explains the keys.
unitWord: first
plural: []
usual:
  USD: [dollaro, dollari, dollaro usa, dollari usa, dollaro americano, dollari americani]
  EUR: [euro]
  GBP: [sterlina, sterline, sterlina inglese, sterline inglesi]
  JPY: [yen]
  CNY: [yuan, yuan cinese, yuan cinesi, renminbi]
  INR: [rupia, rupie]
  CHF: [franco, franchi]
  MXN: [pesos]
  KRW: [won]
  BRL: [real, reais]
  RUB: [rublo, rubli]
  AED: [dirham]
  ILS: [shekel]
  THB: [baht]
  PLN: [zloty]
  ZAR: [rand]
  HUF: [fiorino, fiorini]
  UAH: [grivnia, grivna]
  ALL: [lek]
  RON: [leu, lei]
shared:
  corona: [CZK, DKK, NOK, SEK, ISK]
  corone: [CZK, DKK, NOK, SEK, ISK]
places:
  USD: [usa, america]
  GBP: [inghilterra, gran bretagna]
doubtful: [franco, corona, corone, fiorino, lei, won, real, rand, all, top, cup, bob, gel, sos, amd, php, rs]
# Alone, `lire` are Italy's old ones, which have no rate, and `peso` is a weight.
never: [lira, lire, peso, oro, sol, ft, km, marco, marchi]
