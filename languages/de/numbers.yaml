# Model-written. ../en/numbers.yaml explains the keys.
# Words run together, and the units come before the tens: einundzwanzig.
joined: true
unitsFirst: true
numbers:
  {
    'null': 0,
    ein: 1,
    eins: 1,
    anderthalb: 1.5,
    zwei: 2,
    zwo: 2,
    drei: 3,
    vier: 4,
    fünf: 5,
    fuenf: 5,
    sechs: 6,
    sieben: 7,
    acht: 8,
    neun: 9,
    zehn: 10,
    elf: 11,
    zwölf: 12,
    zwoelf: 12,
    dreizehn: 13,
    vierzehn: 14,
    fünfzehn: 15,
    fuenfzehn: 15,
    sechzehn: 16,
    siebzehn: 17,
    achtzehn: 18,
    neunzehn: 19,
    zwanzig: 20,
    dreißig: 30,
    vierzig: 40,
    fünfzig: 50,
    fuenfzig: 50,
    sechzig: 60,
    siebzig: 70,
    achtzig: 80,
    neunzig: 90,
  }
scales: { dutzend: 12, hundert: 100, tausend: 1e3, million: 1e6, milliarde: 1e9, billion: 1e12 }
suffixes:
  {
    k: 1e3,
    tsd: 1e3,
    tsd.: 1e3,
    millionen: 1e6,
    mio: 1e6,
    mio.: 1e6,
    milliarden: 1e9,
    mrd: 1e9,
    mrd.: 1e9,
    billionen: 1e12,
  }
parts:
  {
    halb: 2,
    halbe: 2,
    halben: 2,
    halber: 2,
    halbes: 2,
    drittel: 3,
    viertel: 4,
    fünftel: 5,
    sechstel: 6,
    achtel: 8,
    zehntel: 10,
  }
articles: [eine, einen, einem, einer]
and: [und]
point: [komma]
minus: [minus]
