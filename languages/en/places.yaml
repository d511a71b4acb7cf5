articles: [the]
within: [in]
kinds:
  region: [state, state of, province, province of, region, prefecture]
  country: [country, country of]
  city: [city, city of, town of]
codes: [US]
landmarks: [mount, river]

names:
  # Countries
  us: United States
  usa: United States
  america: United States
  united states of america: United States
  uk: United Kingdom
  britain: United Kingdom
  great britain: United Kingdom
  uae: United Arab Emirates
  nz: New Zealand
  drc: Congo - Kinshasa
  dr congo: Congo - Kinshasa
  democratic republic of the congo: Congo - Kinshasa
  democratic republic of congo: Congo - Kinshasa
  republic of the congo: Congo - Brazzaville
  congo: Congo - Kinshasa
  ivory coast: Côte d’Ivoire
  cabo verde: Cape Verde
  czech republic: Czechia
  korea: South Korea
  republic of korea: South Korea
  republic of ireland: Ireland
  macedonia: North Macedonia
  burma: Myanmar
  macau: Macao
  holland: Netherlands
  swaziland: Eswatini
  turkey: Türkiye
  east timor: Timor-Leste
  vatican: Vatican City
  holy see: Vatican City
  bosnia: Bosnia & Herzegovina
  trinidad: Trinidad & Tobago
  antigua: Antigua & Barbuda
  st kitts: St. Kitts & Nevis
  st maarten: Sint Maarten
  turks and caicos: Turks & Caicos Islands
  falklands: Falkland Islands
  virgin islands: U.S. Virgin Islands
  viet nam: Vietnam
  st vincent and the grenadines: St. Vincent & Grenadines
  aland: Åland Islands
  bonaire: Caribbean Netherlands
  saudi: Saudi Arabia
  # Cities
  nyc: New York City
  la: Los Angeles, California
  sf: San Francisco, California
  san fran: San Francisco, California
  dc: Washington, District of Columbia
  vegas: Las Vegas, Nevada
  philly: Philadelphia, Pennsylvania
  salt lake: Salt Lake City
  slc: Salt Lake City
  okc: Oklahoma City
  cdmx: Mexico City
  rio: Rio de Janeiro, Rio de Janeiro
  bombay: Mumbai
  calcutta: Kolkata
  madras: Chennai
  bangalore: Bengaluru
  kiev: Kyiv
  peking: Beijing
  saigon: Ho Chi Minh City
  ho chi minh: Ho Chi Minh City
  rangoon: Yangon
  mecca: Makkah
  # Islands and resorts
  aspen: Aspen, Colorado
  jackson hole: Jackson, Wyoming
  maui: Kahului
  oahu: Honolulu
  kauai: Lihue
  tenerife: Santa Cruz de Tenerife
  gran canaria: Las Palmas de Gran Canaria
  lanzarote: Arrecife
  fuerteventura: Puerto del Rosario
  mallorca: Palma, Spain
  majorca: Palma, Spain
  menorca: Maó, Spain
  santorini: Firá
  tahiti: Papeete
  newfoundland: Newfoundland and Labrador

# By the reader's country, the namesake that is meant though another is larger.
prefers:
  all: { venice: 'Venice, Italy', valencia: 'Valencia, Spain' }
  US: { birmingham: 'Birmingham, Alabama' }
known:
  [
    goa,
    anchorage,
    billings,
    bologna,
    boulder,
    buffalo,
    cairns,
    canaries,
    cayenne,
    chandler,
    cologne,
    concord,
    davenport,
    eureka,
    flagstaff,
    limerick,
    maidenhead,
    muscat,
    oxford,
    providence,
    pueblo,
    savannah,
    surrey,
    tangier,
    wales,
    wellington,
    western cape,
    eastern cape,
    northern cape,
  ]

ordinary: [
    jersey,
    reunion,
    batman,
    carrefour,
    mara,
    vista,
    elizabeth,
    # Codes of regions
    al,

    co,
    ct,
    de,
    hi,
    id,
    ma,
    mo,
    ms,
    mt,
    oh,
    ok,
    pa,
    ut,
    act,
    am,
    es,
    go,
    pe,
    pr,
    se,
    sa,
  ]

never:
  [
    in,
    or,
    me,
    on,
    to,
    of,
    can,
    come,
    man,
    most,
    date,
    best,
    march,
    may,
    august,
    spring,
    springs,
    summer,
    winter,
    sunrise,
    sunset,
    holiday,
    hurricane,
    hail,
    surprise,
    paradise,
    enterprise,
    independence,
    opportunity,
    liberty,
    liberal,
    normal,
    federal,
    police,
    university,
    union,
    republic,
    imperial,
    superior,
    alliance,
    mission,
    wedding,
    parole,
    sale,
    buy,
    save,
    hit,
    pop,
    pen,
    bar,
    bay,
    gap,
    god,
    gay,
    oral,
    metro,
    meta,
    mono,
    salt,
    pace,
    temple,
    forest,
    green,
    crystal,
    fountain,
    summit,
    uptown,
    midway,
    seaside,
    shoreline,
    hillside,
    woodland,
    vineyard,
    plantation,
    reservoir,
    villages,
    colony,
    homestead,
    keystone,
    mustang,
    converse,
    torrent,
    roman,
    rugby,
    islands,
    rivers,
    lakes,
    plateau,
    maritime,
    north,
    south,
    east,
    west,
    northern,
    southern,
    eastern,
    western,
    central,
    centre,
    center,
    north east,
    north west,
    south east,
    south west,
    northeast,
    northwest,
    southeast,
    southwest,
    midlands,
    capital,
    coast,
    est,
    jupiter,
    mars,
    venus,
    mercury,
    saturn,
    neptune,
    pluto,
    earth,
    moon,
    noisy,
    moron,
    torn,
    shaping,
  ]
