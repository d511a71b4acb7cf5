# Model-written. docs/places.md explains the keys.
articles: [il, lo, la, gli, le, i]
within: [in, nel, nella, negli, nelle, provincia di, in provincia di]
kinds:
  region: [regione, provincia di, stato di, stato del, canton, cantone]
  city: [città, città di, comune di]
names:
  america: United States
  stati uniti d'america: United States
  gran bretagna: United Kingdom
  inghilterra: England
  scozia: Scotland
  galles: Wales
  olanda: Netherlands
  repubblica ceca: Czechia
  emirati: United Arab Emirates
  emirati arabi: United Arab Emirates
  corea: South Korea
  birmania: Myanmar
  vaticano: Vatican City
  tailandia: Thailand
  nuova york: New York City
  reggio emilia: Reggio nell'Emilia
  cortina: Cortina d'Ampezzo
  jesolo: Lido di Jesolo
  marino: Marino, Italy
  valencia: Valencia, Spain
  maiorca: Palma, Spain
  minorca: Maó, Spain
  creta: Crete
  sharm: Sharm el-Sheikh
  aquila: L'Aquila
  alba: Alba, Italy
  principato di monaco: Monaco
shown:
  IT: { Emilia-Romagna: Emilia-Romagna }
  US: { New York City: New York }
known:
  [
    roma,
    bari,
    pisa,
    como,
    asti,
    enna,
    lodi,
    bologna,
    parma,
    siena,
    capri,
    mosca,
    cuba,
    cina,
    cile,
    perù,
    ciad,
    mali,
  ]
ordinary:
  [
    prato,
    potenza,
    massa,
    fermo,
    crema,
    alba,
    cento,
    ponte,
    porto,
    sale,
    mare,
    marina,
    mira,
    nola,
    marino,
    fondi,
    sora,
    ala,
    arco,
    calci,
    cave,
    male,
    mano,
    marche,
    medicina,
    opera,
    paese,
    pace,
    romano,
    sala,
    scala,
    vita,
    vittoria,
    terme,
    lima,
    lido,
    salvo,
    forza,
    mese,
    canale,
    campagna,
    costa,
    isola,
    rosa,
    santa,
    serra,
    valle,
    villa,
    viola,
    media,
    naturale,
    al,
    in,
    da,
    di,
    la,
    le,
    lo,
    ma,
    mi,
    no,
    se,
    si,
    su,
  ]
never:
  [
    oggi,
    domani,
    ieri,
    ora,
    ore,
    qui,
    casa,
    estate,
    inverno,
    primavera,
    autunno,
    marzo,
    aprile,
    agosto,
    natale,
    sole,
    luna,
    terra,
    marte,
    venere,
    mondo,
    tempo,
    meteo,
    neve,
    vento,
    sera,
    notte,
    giorno,
    mare,
    montagna,
    monte,
    lago,
    nord,
    sud,
    est,
    ovest,
    centro,
    del,
    della,
    per,
    con,
    una,
    uno,
    che,
    come,
    dove,
    sono,
    legale,
    solare,
    reale,
    libero,
    pieno,
    vero,
    punta,
    cena,
    pranzo,
    acqua,
    aria,
    forno,
    corpo,
    tesoro,
    sito,
    radar,
    mese,
    anno,
    moneta,
    bandiera,
    capitale,
    lingua,
    politica,
    fisica,
    muta,
    sociale,
    grado,
  ]
