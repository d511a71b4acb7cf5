articles: [der, die, das, den, dem]
within: [in, im]
kinds:
  region: [Bundesstaat, Bundesland, Kanton, Provinz, Region]
  country: [Land]
  city: [Stadt]
names:
  amerika: United States
  großbritannien: United Kingdom
  vereinigten staaten: United States
  vereinigten königreich: United Kingdom
  niederlanden: Netherlands
  vae: United Arab Emirates
  nrw: North Rhine-Westphalia
  ffm: Frankfurt am Main
  teneriffa: Santa Cruz de Tenerife
  sylt: Westerland
  kreta: Crete
  malle: Palma, Spain
  bawü: Baden-Württemberg
  meck pomm: Mecklenburg-Vorpommern
  tschechei: Czechia
  weißrussland: Belarus
  moldawien: Moldova
  elfenbeinküste: Côte d’Ivoire
  rügen: Bergen auf Rügen
prefers:
  AT: { baden: 'Baden, Austria' }
  CH: { baden: 'Baden, Switzerland', freiburg: 'Fribourg, Switzerland' }
shown:
  US: { New York City: New York }
known: [kiel, ulm, jena, gera, bonn, graz, linz, wels, bern, chur, thun, biel, hamm, trier]
ordinary:
  [
    essen,
    halle,
    hof,
    siegen,
    gießen,
    erlangen,
    zug,
    baden,
    bergen,
    singen,
    weiden,
    lage,
    leer,
    wetter,
    brand,
    burg,
    forst,
    heide,
    norden,
    waren,
    wissen,
    regen,
    in,
    an,
    am,
    um,
    al,
    ab,
    es,
    mal,
    kamen,
    langen,
    leiden,
    senden,
    springe,
    wenden,
  ]
never:
  [
    heute,
    morgen,
    hier,
    winter,
    sommer,
    mai,
    august,
    mars,
    der,
    die,
    das,
    ist,
    uhr,
    bad,
    see,
    mitte,
    sonne,
    alpen,
    berg,
    wald,
    strand,
    osten,
    westen,
    berge,
    meer,
    nacht,
    abend,
    warm,
    kalt,
    wetter,
    regen,
    dämme,
    klang,
    kure,
    okay,
    schlangen,
    schöner,
    zahle,
  ]
