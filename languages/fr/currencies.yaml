# Model-written.
# ../en/currencies.yaml explains the keys.
unitWord: first
plural: [s]
# `de dollars` and `d’euros` follow a million.
usual:
  USD: [dollar, de dollars, dollar us, dollars us, dollar américain, dollars américains, dollars américain]
  CAD: [dollars canadien, dollar can, dollars can]
  EUR: [euro, d’euros]
  GBP: [livre, livre sterling, livres sterling, livre anglaise, livres anglaises]
  JPY: [yen, de yens]
  CNY: [yuan, renminbi]
  INR: [roupie]
  CHF: [franc suisse, francs suisse]
  XOF: [cfa, fcfa, franc cfa, francs cfa]
  XPF: [cfp, franc pacifique, francs pacifique]
  MAD: [dirham, dh]
  KRW: [won, de wons]
  TRY: [lire turque, lires turques]
  BRL: [réal, reais]
  RUB: [rouble, de roubles]
  ILS: [shekel]
  THB: [baht]
  PLN: [zloty]
  ZAR: [rand]
  HUF: [forint]
  MGA: [ariary]
# `francs` alone has no usual meaning: in France it is the money before the euro.
shared:
  de dollars: [CAD]
  cfa: [XAF]
  fcfa: [XAF]
  franc cfa: [XAF]
  francs cfa: [XAF]
  couronne: [CZK, DKK, NOK, SEK, ISK]
  dinar: [DZD, TND]
places:
  USD: [usa, amérique]
  GBP: [angleterre, grande-bretagne]
  AED: [dubaï]
doubtful: [livre, couronne, won, réal, rand, all, top, cup, bob, gel, sos, amd, php, rs, mur, cop, ron]
never: [or, sol, ft, km, mark]
