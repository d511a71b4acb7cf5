# Model-written.
sentences:
  - '[<what_is>] [<the>] {property} [<of>] [elemento] {element} [<table>]'
  - '{element} {property}'
  - quantos {particles} (tem|possui) [o|a] [[um] átomo de] {element}
  - '[<what_is>] [o] elemento [químico] [[de] (número [atômico]|símbolo)] ({element}|{number}) [<table>]'
  - '{element} elemento químico'
  - ({element}|{number}) <table>
  - número atômico {number}
  # "Ar" is air here and "pó" dust, not argon and polonium. With no element, these get nothing.
  - '[<what_is>] [<the>] densidade [<of>] (ar|pó)'
rules:
  table: '[na|da] tabela periódica'
lists:
  particles: { protons: prótons|protões, electrons: elétrons|eletrões }
  property:
    number: número atômico
    protons: número de (prótons|protões)
    electrons: número de (elétrons|eletrões)
    symbol: símbolo químico
    mass: massa atômica|peso atômico
    configuration: (configuração|distribuição) eletrônica
    melting: (ponto|temperatura) de fusão
    boiling: (ponto|temperatura) de ebulição
    density: densidade
    electronegativity: eletronegatividade
texts:
  name: Elemento
  numbered: Elemento {number}
  aboutMass: Cerca de {weight} u
  otherScales: '{kelvins} K, cerca de {fahrenheit} °F'
  gasConditions: A 0 °C e 1 atm
  forms: { C: Como grafite, P: Como fósforo branco }
  labels:
    {
      number: Número atômico,
      protons: Prótons no átomo,
      electrons: Elétrons no átomo neutro,
      symbol: Símbolo,
      mass: Massa atômica,
      configuration: Configuração eletrônica,
      melting: Ponto de fusão,
      boiling: Ponto de ebulição,
      density: Densidade,
      electronegativity: Eletronegatividade,
    }
  families:
    {
      nonmetal: Não metal,
      noble: Gás nobre,
      alkali: Metal alcalino,
      alkaline: Metal alcalinoterroso,
      metalloid: Semimetal,
      halogen: Halogênio,
      postTransition: Metal pós-transição,
      transition: Metal de transição,
      lanthanide: Lantanídeo,
      actinide: Actinídeo,
      synthetic: Elemento sintético,
    }
examples:
  ponto de fusão do ferro: { element: { symbol: Fe }, property: melting }
  quantos prótons tem o oxigênio: { particles: protons }
never: [ouro, o quinto elemento, densidade da água, densidade do ar, elemento surpresa]
