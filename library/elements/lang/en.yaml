# A name alone gets nothing, as most who type `gold`, `mercury` or `lithium` want something else.
sentences:
  - '[<what_is>] [the] (chemical|element|atomic) symbol [of|for] {symbol} [<table>]'
  - '[<what_is>] [the] {property} [of|for|in] <an_element> [<tail>]'
  - "[<what_is>] <an_element>['s] {property} [<tail>]"
  - how many {particles} ([are] [there] in <an_element>|does <an_element> have)
  - say: '[<what_is>] [the] symbol (of|for) [the element] {name} [<tail>]'
    set: { property: symbol }
  - say: (at what temperature|when) does {name} melt
    set: { property: melting }
  - say: (at what temperature|when) does {name} boil
    set: { property: boiling }
  - '[<what_is>] [the] [chemical] element [number|symbol] ({element}|{number}) [<table>]'
  - '[<what_is>] [the] {element} [chemical] element [<table>]'
  - '[what|which] element (is|has|with) [the|an] [[atomic] number|[chemical] symbol] [of] ({element}|{number}) [<table>]'
  - '[<what_is>] [the] atomic number {number} [<table>]'
  - '[<what_is>] [the] symbol (of|for) {symbol} <table>'
  - '[<what_is>] ({element}|{number}) <table>'
  - periodic table ({element}|{number})
  # These are HTML's. With no slot, they get nothing.
  - '[<what_is>] [the] (b|i|p|s|u|br|li|th) element'

rules:
  an_element: '[a|an|one] [atom of] [the] [element] {element} [atom]'
  table: '[(on|in) [the]] periodic table [of elements]'
  tail: <table>|in [degrees] (celsius|fahrenheit|kelvin)

lists:
  property:
    number: (atomic|proton) number
    protons: '[number of] protons'
    electrons: '[number of] electrons'
    symbol: (chemical|element|atomic|periodic [table]) symbol
    mass: '[relative|average] atomic (mass|weight)'
    configuration: (electron|electronic) (configuration|config)
    melting: (melting|freezing) (point|temperature)
    boiling: boiling (point|temperature)
    density: density
    electronegativity: electronegativity

texts:
  name: Element
  numbered: Element {number}
  aboutMass: About {weight} u
  otherScales: '{kelvins} K, about {fahrenheit} °F'
  gasConditions: At 0 °C and 1 atm
  forms:
    C: As graphite
    P: As white phosphorus
  labels:
    number: Atomic number
    protons: Protons in an atom
    electrons: Electrons in a neutral atom
    symbol: Symbol
    mass: Atomic mass
    configuration: Electron configuration
    melting: Melting point
    boiling: Boiling point
    density: Density
    electronegativity: Electronegativity
  families:
    nonmetal: Nonmetal
    noble: Noble gas
    alkali: Alkali metal
    alkaline: Alkaline earth metal
    metalloid: Metalloid
    halogen: Halogen
    postTransition: Post-transition metal
    transition: Transition metal
    lanthanide: Lanthanide
    actinide: Actinide
    synthetic: Synthetic element

examples:
  what is the boiling point of copper: { element: Copper, property: boiling }
  how many protons are in an atom of neon: { element: Neon, particles: protons }
  which element has atomic number 8: { number: Oxygen }
never: [gold, gold symbol, honda element, li element, density of water]
