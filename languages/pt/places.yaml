# Model-written. ../en/places.yaml has the same keys.
articles: [o, a, os, as]
within: [em, 'no', na, nos, nas]
kinds:
  region: [estado, estado de, estado do, estado da, província de, distrito de, região de]
  country: [país]
  city: [cidade, cidade de, cidade do, município de]
codes: [BR]
names:
  eua: United States
  estados unidos da américa: United States
  grã-bretanha: United Kingdom
  holanda: Netherlands
  república tcheca: Czechia
  república checa: Czechia
  chéquia: Czechia
  coreia: South Korea
  emirados árabes: United Arab Emirates
  vaticano: Vatican City
  irão: Iran
  vietname: Vietnam
  sampa: São Paulo, São Paulo
  minas: Minas Gerais
  vitória: Vitória, Espírito Santo
  bh: Belo Horizonte
  poa: Porto Alegre
  bsb: Brasília
  floripa: Florianópolis
  nova york: New York City
  nova iorque: New York City
  moscou: Moscow
  moscovo: Moscow
  amsterdã: Amsterdam
  amesterdão: Amsterdam
  madri: Madrid
  algarve: Faro, Portugal
known: [salvador, fortaleza, recife, porto, braga, faro, belém, lima, roma, peru, chile, china, cuba]
ordinary:
  [
    natal,
    vitória,
    santos,
    serra,
    palmas,
    campos,
    franca,
    salto,
    gramado,
    bonito,
    penha,
    paulista,
    colombo,
    contagem,
    americana,
    limeira,
    cascavel,
    sorriso,
    guarda,
    lagos,
    luz,
    praia,
    beira,
    leme,
    mesquita,
    castelo,
    estrela,
    prata,
    pedra,
    barra,
    lapa,
    mina,
    minas,
    una,
    colônia,
    granada,
    meca,
    cali,
    nice,
    toledo,
    acre,
    esperança,
    liberdade,
    graça,
    glória,
    paraíso,
    união,
    saúde,
    alegre,
    feliz,
    formosa,
    central,
    capela,
    cruzeiro,
    palmeiras,
    flamengo,
    botafogo,
    torres,
    flores,
    reserva,
    registro,
    redenção,
    ouro,
    ferro,
    planalto,
    cristal,
    passos,
    machado,
    matão,
    brotas,
    grama,
    jardim,
    lagoa,
    mata,
    campo,
    bosque,
    fronteira,
    passagem,
    planura,
    conquista,
    descanso,
    progresso,
    triunfo,
    socorro,
  ]
never:
  [
    hoje,
    agora,
    amanhã,
    aqui,
    tempo,
    clima,
    hora,
    real,
    mundo,
    terra,
    sol,
    lua,
    mar,
    marte,
    verão,
    inverno,
    primavera,
    outono,
    norte,
    sul,
    leste,
    oeste,
    centro,
    nordeste,
    sudeste,
    noroeste,
    sudoeste,
    capital,
    mental,
    astral,
    aventura,
    tesouro,
    pico,
    ponta,
    ponto,
    risco,
    giro,
    casa,
    bom,
    boa,
    mau,
    frio,
    seco,
    livre,
    integral,
    comum,
    extra,
    ideal,
    normal,
    alta,
    alto,
    baixa,
    corpo,
    forno,
    banco,
    metro,
    trem,
    jogo,
    de,
    do,
    da,
    em,
    'no',
    na,
    nos,
    se,
    ao,
    um,
    uma,
    mais,
    como,
    que,
    tem,
    vai,
    esta,
    este,
  ]
