# Model-written.
# A name alone gets nothing, as most who type `gold` or `eisen` want something else.
sentences:
  - '[<what_is>|wie (hoch|groß) ist|wie lautet|wo liegt] [<the>] {property} [von|für|des] {element}'
  - '{element} {property}'
  - (welche|welchen|welches) {property} hat {element}
  - wie-viele {particles} hat [ein] {element} [atom]
  - say: (wann|bei welcher temperatur|bei wie-viel grad) schmilzt {name}
    set: { property: melting }
  - say: (wann|bei welcher temperatur|bei wie-viel grad) (siedet|kocht) {name}
    set: { property: boiling }
  - '[<what_is>] [das] (chemische[s] element ({element}|{number})|element ({name}|{number}))'
  - '{element} chemisches element'
  - '[welches element hat [die]] ordnungszahl {number}'
  - welches element (ist|hat das symbol) {symbol}
  - (({element}|{number}); [im] (periodensystem|pse))
lists:
  property:
    number: ordnungszahl|kernladungszahl
    protons: protonenzahl|[anzahl] protonen
    electrons: elektronenzahl|[anzahl] elektronen
    symbol: chemische[s] (symbol|zeichen)|elementsymbol
    mass: '[relative] atommasse|atomgewicht'
    configuration: elektronenkonfiguration
    melting: schmelzpunkt|schmelztemperatur|gefrierpunkt
    boiling: siedepunkt|siedetemperatur
    density: dichte
    electronegativity: elektronegativität
  particles: { protons: protonen, electrons: elektronen }
texts:
  name: Element
  numbered: Element {number}
  aboutMass: Etwa {weight} u
  otherScales: '{kelvins} K, etwa {fahrenheit} °F'
  gasConditions: Bei 0 °C und 1 atm
  forms:
    C: Als Graphit
    P: Als weißer Phosphor
  labels:
    number: Ordnungszahl
    protons: Protonen im Atom
    electrons: Elektronen im neutralen Atom
    symbol: Symbol
    mass: Atommasse
    configuration: Elektronenkonfiguration
    melting: Schmelzpunkt
    boiling: Siedepunkt
    density: Dichte
    electronegativity: Elektronegativität
  families:
    nonmetal: Nichtmetall
    noble: Edelgas
    alkali: Alkalimetall
    alkaline: Erdalkalimetall
    metalloid: Halbmetall
    halogen: Halogen
    postTransition: Metall
    transition: Übergangsmetall
    lanthanide: Lanthanoid
    actinide: Actinoid
    synthetic: Künstliches Element
examples:
  schmelzpunkt kupfer: { element: Kupfer, property: melting }
  wie viele protonen hat neon: { particles: protons }
never: [eisen, dichte wasser, das fünfte element, eisen mangel]
