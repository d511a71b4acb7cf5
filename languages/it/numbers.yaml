# Model-written. ../en/numbers.yaml explains the keys.
# Words run together: duecentotrentacinque.
joined: true
numbers: {
    zero: 0,
    uno: 1,
    due: 2,
    tre: 3,
    quattro: 4,
    cinque: 5,
    sei: 6,
    sette: 7,
    otto: 8,
    nove: 9,
    dieci: 10,
    undici: 11,
    dodici: 12,
    tredici: 13,
    quattordici: 14,
    quindici: 15,
    sedici: 16,
    diciassette: 17,
    diciotto: 18,
    diciannove: 19,
    venti: 20,
    trenta: 30,
    quaranta: 40,
    cinquanta: 50,
    sessanta: 60,
    settanta: 70,
    ottanta: 80,
    novanta: 90,
    # The tens lose their last vowel before uno and otto.
    ventuno: 21,
    ventotto: 28,
    trentuno: 31,
    trentotto: 38,
    quarantuno: 41,
    quarantotto: 48,
    cinquantuno: 51,
    cinquantotto: 58,
    sessantuno: 61,
    sessantotto: 68,
    settantuno: 71,
    settantotto: 78,
    ottantuno: 81,
    ottantotto: 88,
    novantuno: 91,
    novantotto: 98,
    # What is left of ottanta after cento, with which it shares its o: centottanta.
    ttanta: 80,
    ttantuno: 81,
    ttantotto: 88,
  }
scales: { dozzina: 12, cento: 100, mille: 1e3, milione: 1e6, miliardo: 1e9 }
suffixes: { dozzine: 12, k: 1e3, mila: 1e3, milioni: 1e6, mln: 1e6, miliardi: 1e9, mld: 1e9 }
parts:
  {
    mezzo: 2,
    mezza: 2,
    terzo: 3,
    terzi: 3,
    quarto: 4,
    quarti: 4,
    quinto: 5,
    quinti: 5,
    sesto: 6,
    sesti: 6,
    ottavo: 8,
    ottavi: 8,
    decimo: 10,
    decimi: 10,
  }
articles: [un, una]
and: [e]
of: [di]
point: [virgola]
minus: [meno]
