# Model-written. ../en/places.yaml shows the keys.
articles: [el, la, los, las]
within: [en, de]
kinds:
  region: [estado de, provincia de, región de, comunidad de, departamento de]
  country: [país]
  city: [ciudad, ciudad de, capital]
names:
  eeuu: United States
  ee uu: United States
  eua: United States
  estados unidos de américa: United States
  gran bretaña: United Kingdom
  holanda: Netherlands
  corea: South Korea
  república checa: Czechia
  costa de marfil: Côte d’Ivoire
  arabia saudita: Saudi Arabia
  emiratos árabes: United Arab Emirates
  qatar: Qatar
  birmania: Myanmar
  nueva zelandia: New Zealand
  méjico: Mexico
  df: Mexico City
  méxico df: Mexico City
  gdl: Guadalajara, Mexico
  mty: Monterrey, Mexico
  caba: Buenos Aires
  bcn: Barcelona, Spain
  santiago de chile: Santiago, Chile
  las palmas: Las Palmas de Gran Canaria
  canarias: Canary Islands
  islas canarias: Canary Islands
known: [lima, quito, cali, vigo, lugo, león, granada, chile, china, cuba, perú, india, roma]
ordinary:
  [al, es, se, mi, su, un, lo, ya, palma, victoria, salvador, florida, colonia, dolores, mercedes, pilar]
never:
  [
    el,
    la,
    los,
    las,
    de,
    del,
    en,
    que,
    para,
    como,
    hoy,
    mañana,
    ahora,
    aquí,
    hora,
    tiempo,
    clima,
    mapa,
    mayo,
    julio,
    agosto,
    domingo,
    verano,
    invierno,
    primavera,
    otoño,
    navidad,
    marte,
    venus,
    júpiter,
    mercurio,
    saturno,
    neptuno,
    tierra,
    luna,
    sol,
    mundo,
    américa,
    europa,
    asia,
    áfrica,
    norte,
    sur,
    oeste,
    centro,
    capital,
    real,
    libre,
    social,
    aventura,
    espera,
    paz,
    guerra,
    amor,
    vida,
    salida,
    entrada,
    comida,
    cena,
    cocina,
    casa,
    campo,
    costa,
    playa,
    sierra,
    selva,
    montaña,
    mar,
    río,
    isla,
    valle,
    bosque,
    desierto,
    pueblo,
    ciudad,
    metro,
    punta,
    pico,
    seco,
    frío,
    templado,
    tropical,
    polar,
    continental,
    mediterráneo,
    general,
    central,
    nacional,
    municipal,
    normal,
    federal,
    libertad,
    esperanza,
    progreso,
    reforma,
    unión,
    independencia,
    revolución,
    constitución,
    porvenir,
    tesoro,
    silencio,
    descanso,
    recreo,
    cosecha,
    carga,
    gracia,
    gloria,
    moral,
    mental,
    ideal,
    final,
    total,
    santa,
    feliz,
    loca,
    plata,
    oro,
    agua,
    nieve,
    viento,
    lluvia,
    flores,
    alta,
    baja,
    mora,
    blanca,
    frontera,
    urbana,
    minas,
  ]
