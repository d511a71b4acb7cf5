# Model-written.
# ../en/numbers.yaml explains the keys. `cents` is no scale, as `50 cents` is money.
numbers:
  zéro: 0
  un: 1
  deux: 2
  trois: 3
  quatre: 4
  cinq: 5
  six: 6
  sept: 7
  huit: 8
  neuf: 9
  dix: 10
  onze: 11
  douze: 12
  treize: 13
  quatorze: 14
  quinze: 15
  seize: 16
  dix-sept: 17
  dix-huit: 18
  dix-neuf: 19
  une: 1
  vingt: 20
  vingt et un: 21
  vingt et une: 21
  trente: 30
  trente et un: 31
  trente et une: 31
  quarante: 40
  quarante et un: 41
  quarante et une: 41
  cinquante: 50
  cinquante et un: 51
  cinquante et une: 51
  soixante: 60
  soixante et un: 61
  soixante et une: 61
  septante: 70
  septante et un: 71
  septante et une: 71
  huitante: 80
  huitante et un: 81
  huitante et une: 81
  octante: 80
  octante et un: 81
  octante et une: 81
  nonante: 90
  nonante et un: 91
  nonante et une: 91
  soixante et onze: 71
  quatre-vingt: 80
  quatre-vingts: 80
  soixante-dix: 70
  soixante-onze: 71
  soixante-douze: 72
  soixante-treize: 73
  soixante-quatorze: 74
  soixante-quinze: 75
  soixante-seize: 76
  soixante-dix-sept: 77
  soixante-dix-huit: 78
  soixante-dix-neuf: 79
  quatre-vingt-dix: 90
  quatre-vingt-onze: 91
  quatre-vingt-douze: 92
  quatre-vingt-treize: 93
  quatre-vingt-quatorze: 94
  quatre-vingt-quinze: 95
  quatre-vingt-seize: 96
  quatre-vingt-dix-sept: 97
  quatre-vingt-dix-huit: 98
  quatre-vingt-dix-neuf: 99
  deux cents: 200
  trois cents: 300
  quatre cents: 400
  cinq cents: 500
  six cents: 600
  sept cents: 700
  huit cents: 800
  neuf cents: 900
scales: { cent: 100, mille: 1e3, million: 1e6, milliard: 1e9, billion: 1e12 }
suffixes: { douzaine: 12, douzaines: 12, k: 1e3, millions: 1e6, milliards: 1e9, mds: 1e9, billions: 1e12 }
parts:
  {
    demi: 2,
    demie: 2,
    tiers: 3,
    quart: 4,
    quarts: 4,
    cinquième: 5,
    cinquièmes: 5,
    huitième: 8,
    huitièmes: 8,
    dixième: 10,
    dixièmes: 10,
  }
and: [et]
of: [de]
point: [virgule]
minus: [moins]
