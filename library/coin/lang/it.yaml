# Model-written.
sentences:
  - '[fai|facciamo|gioca a|giochiamo a] testa o croce [online]'
  - (lancia|lanciare|tira|tirare) [in aria] [una|la] (moneta|monetina) [{count} volte|online|testa o croce]
  - (lancia|lanciare|tira|tirare) {count} (monete|monetine)
  - '[simulatore] lancio [della|di una] (moneta|monetina) [online]'
texts:
  name: Moneta
  heads: Testa
  tails: Croce
  headsLetter: T
  tailsLetter: C
  tally: '{heads, plural, one {# testa} other {# teste}}, {tails, plural, one {# croce} other {# croci}}'
  flips: '{count, plural, one {Un lancio} other {# lanci}} di una moneta non truccata'
  again: Lancia di nuovo
examples: [testa o croce, lancia 3 monete]
never: [testa o croce film, moneta da 2 euro rara]
