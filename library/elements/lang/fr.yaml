# Model-written.
sentences:
  - '[<what_is>] [<the>] {property} [<of>] {element}'
  - '{element} {property}'
  - combien (de|d') {particles} (dans|a|possède|contient) [un atome (de|d')|<the>] {element}
  - say: à quelle température fond [<the>] {name}
    set: { property: melting }
  - "[<what_is>] [l'] élément [chimique] [numéro] ({element}|{number})"
  - ({element}; [dans le] tableau périodique)
  - '[quel élément a le] numéro atomique {number}'
lists:
  particles: { protons: protons, electrons: électrons }
  property:
    number: numéro atomique
    protons: nombre de protons
    electrons: nombre d'électrons
    symbol: symbole (chimique|atomique)
    mass: (masse|poids) atomique
    configuration: (configuration|structure) électronique
    melting: (point|température) [de] fusion
    boiling: (point|température) [d'] ébullition
    density: masse volumique|densité
    electronegativity: électronégativité
texts:
  name: Élément
  numbered: Élément {number}
  aboutMass: Environ {weight} u
  otherScales: '{kelvins} K, environ {fahrenheit} °F'
  gasConditions: À 0 °C et 1 atm
  forms: { C: Sous forme de graphite, P: Sous forme de phosphore blanc }
  labels:
    {
      number: Numéro atomique,
      protons: Protons par atome,
      electrons: Électrons par atome neutre,
      symbol: Symbole,
      mass: Masse atomique,
      configuration: Configuration électronique,
      melting: Point de fusion,
      boiling: Point d’ébullition,
      density: Masse volumique,
      electronegativity: Électronégativité,
    }
  families:
    {
      nonmetal: Non-métal,
      noble: Gaz noble,
      alkali: Métal alcalin,
      alkaline: Métal alcalino-terreux,
      metalloid: Métalloïde,
      halogen: Halogène,
      postTransition: Métal pauvre,
      transition: Métal de transition,
      lanthanide: Lanthanide,
      actinide: Actinide,
      synthetic: Élément synthétique,
    }
examples:
  point de fusion de l'or: { element: Or, property: melting }
  numéro atomique du fer: { element: Fer }
never: [cours de l'or, le cinquième élément, densité de la france, densité de l'eau]
