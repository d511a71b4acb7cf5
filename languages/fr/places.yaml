# Model-written.
articles: [le, la, les]
within: [en, au, aux]
kinds:
  region: [état de, état du, province de, province du, canton de, région]
  city: [ville de]
names:
  amérique: United States
  états-unis d’amérique: United States
  grande-bretagne: United Kingdom
  hollande: Netherlands
  république tchèque: Czechia
  corée: South Korea
  birmanie: Myanmar
  émirats: United Arab Emirates
  rdc: Congo - Kinshasa
  république démocratique du congo: Congo - Kinshasa
  république du congo: Congo - Brazzaville
  centrafrique: Central African Republic
  île maurice: Mauritius
  île de la réunion: Réunion
  polynésie: French Polynesia
  guyane: French Guiana
  vatican: Vatican City
  # `au` and `du` swallow a name's own article.
  havre: Le Havre
  mans: Le Mans
  caire: Cairo
  touquet: Le Touquet-Paris-Plage
  le touquet: Le Touquet-Paris-Plage
  sables-d’olonne: Les Sables-d'Olonne
  orange: Orange, France
  aix: Aix-en-Provence
  chamonix: Chamonix-Mont-Blanc
  la baule: La Baule-Escoublac
  majorque: Palma, Spain
  ténérife: Santa Cruz de Tenerife
prefers:
  all: { grenade: 'Granada, Spain' }
shown:
  FR: { New Aquitaine: Nouvelle-Aquitaine, Occitanie: Occitanie }
  GB: { Scotland: Écosse }
  US: { New York City: New York }
known:
  [
    vienne,
    valence,
    lens,
    vichy,
    lourdes,
    dax,
    albi,
    agen,
    sète,
    nice,
    tours,
    angers,
    nancy,
    lyon,
    pau,
    metz,
    caen,
    brest,
    lille,
    nîmes,
    cannes,
    berne,
    sion,
    mons,
  ]
ordinary:
  [
    orange,
    sens,
    vire,
    gap,
    menton,
    cognac,
    tonnerre,
    romans,
    maurice,
    grenade,
    canton,
    sale,
    ay,
    eu,
    rue,
    pont,
    port,
    bar,
    lot,
    ain,
    aube,
    cher,
    somme,
    manche,
    bourg,
    colombes,
    croix,
    falaise,
    fontaine,
    lattes,
    plaisir,
    sceaux,
    trappes,
  ]
never:
  [
    de,
    du,
    des,
    le,
    la,
    les,
    un,
    une,
    en,
    au,
    aux,
    et,
    est,
    il,
    ce,
    ou,
    sur,
    plus,
    mode,
    mars,
    mai,
    avril,
    lune,
    soleil,
    terre,
    monde,
    vie,
    été,
    hiver,
    nuit,
    jour,
    matin,
    soir,
    midi,
    ciel,
    mer,
    marine,
    plage,
    neige,
    pluie,
    vent,
    montagne,
    nord,
    sud,
    ouest,
    centre,
    mort,
    amour,
    bois,
    four,
    corps,
    eau,
    vin,
    menu,
    visite,
    cadeau,
    bleue,
    verte,
    grise,
    vitale,
    jeune,
    avantage,
    mère,
    mémoire,
    carrefour,
    grand frais,
    travail,
    pointe,
    temps,
    heure,
    carte,
    plan,
    police,
    prière,
    loire,
    paradis,
    marshall,
    média,
    radar,
    satellite,
    surf,
    ski,
    route,
    pro,
    alerte,
    canal,
    star,
    or,
    agneaux,
    alliance,
    avion,
    bambous,
    cachemire,
    cascades,
    cavité,
    central,
    centrale,
    collines,
    défiance,
    delta,
    derby,
    désarmés,
    estuaire,
    fédéral,
    frise,
    gardez,
    granges,
    impérial,
    jumelles,
    lacs,
    libéral,
    littoral,
    maritime,
    mascara,
    méta,
    métro,
    mission,
    mobile,
    montagnes,
    oral,
    oriental,
    palmarès,
    panorama,
    péniche,
    plantation,
    plateau,
    plateaux,
    publier,
    quiche,
    racine,
    réservoir,
    ruse,
    saga,
    surprise,
    tête,
    trier,
    villages,
    western,
  ]
