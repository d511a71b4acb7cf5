# Model-written.
# A name alone gets nothing, as most who type `oro` or `mercurio` want something else.
sentences:
  - '[<what_is>] [el] símbolo químico [<of>] [la] {symbol}'
  - '[<what_is>] [<the>] {property} [<of>] <an_element> [<table>]'
  - '{name} {property}'
  - cuántos {particles} (tiene|hay en) <an_element>
  - say: '[<what_is>] [el] símbolo <of> [la] {name} <table>'
    set: { property: symbol }
  - say: a qué temperatura se (funde|derrite) [el|la] {name}
    set: { property: melting }
  - say: a qué temperatura hierve [el|la] {name}
    set: { property: boiling }
  - '[<what_is>] [el] elemento [químico] [número] ({name}|{number}) [<table>]'
  - (qué|cuál) elemento [químico] (es|tiene) [el] [número atómico|símbolo] ({element}|{number}) [<table>]
  - número atómico {number}
  - '[el|la] {element} (<table>|elemento químico)'
rules:
  an_element: '[el|la] [[un] átomo <of>] [elemento] {element}'
  table: '[(en|de) la] tabla periódica'
lists:
  particles: { protons: protones, electrons: electrones }
  property:
    number: número atómico
    protons: '[número de] protones'
    electrons: '[número de] electrones'
    symbol: símbolo químico
    mass: masa atómica|peso atómico
    configuration: configuración electrónica
    melting: (punto|temperatura) de fusión
    boiling: (punto|temperatura) de ebullición
    density: densidad
    electronegativity: electronegatividad
texts:
  name: Elemento
  numbered: Elemento {number}
  aboutMass: Aprox. {weight} u
  otherScales: '{kelvins} K, unos {fahrenheit} °F'
  gasConditions: A 0 °C y 1 atm
  forms: { C: Como grafito, P: Como fósforo blanco }
  labels:
    {
      number: Número atómico,
      protons: Protones en un átomo,
      electrons: Electrones en un átomo neutro,
      symbol: Símbolo,
      mass: Masa atómica,
      configuration: Configuración electrónica,
      melting: Punto de fusión,
      boiling: Punto de ebullición,
      density: Densidad,
      electronegativity: Electronegatividad,
    }
  families:
    {
      nonmetal: No metal,
      noble: Gas noble,
      alkali: Metal alcalino,
      alkaline: Metal alcalinotérreo,
      metalloid: Metaloide,
      halogen: Halógeno,
      postTransition: Metal postransicional,
      transition: Metal de transición,
      lanthanide: Lantánido,
      actinide: Actínido,
      synthetic: Elemento sintético,
    }
examples:
  punto de fusión del cobre: { element: { symbol: Cu }, property: melting }
  cuántos protones tiene el neón: { particles: protons }
never: [oro, densidad del agua, el quinto elemento, densidad de población]
