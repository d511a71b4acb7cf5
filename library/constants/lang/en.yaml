sentences:
  - '[<what_is>] [the] [<value_of>] {physical} [value] [in {unit}]'
  - '[<what_is>] [the] [<value_of>] {mathematical} [value]'
  - '[<what_is>] [the] (<value_of> {letter}|{letter} value)'
  - '[<what_is>] [the] (digits of <number>|<number> digits)'
  - '[<what_is>] [the] [<value_of>] <number> [to] {places} <places>'
  - '[<what_is>] [the] [<value_of>] <number> [to] {digits} digits'
  - '[<what_is>] [the] [first] {places} <places> of <number>'
  - '[<what_is>] [the] [first] {digits} digits [of] <number>'
  - say:
      - how fast is [the speed of] light [in {unit}]
      - how fast does light (travel|go|move) [in {unit}]
    set: { physical: light }

rules:
  value_of: '[exact|numerical] value (of|for) [the]'
  number: '[the] ({mathematical}|{letter})'
  places: decimal[s]|[decimal] place[s]|dp
  of_a: of [a|an|the|one]
  free_space: of (free space|[a] vacuum)

lists:
  physical:
    light: ((speed|velocity) [of] light) [in [a] vacuum] [constant]
    planck: (planck|plank)['s|s] constant
    reducedPlanck: reduced planck['s|s] constant|hbar|h bar|dirac['s] constant
    elementaryCharge: elementary charge|proton charge|charge (<of_a>|on [a]) proton
    electronCharge: electron charge|charge (<of_a>|on [an]) electron
    avogadro: (avogadro|avagadro)['s|s] (constant|number)
    boltzmann: (boltzmann|boltzman)['s|s] constant
    gas: '[molar|ideal|universal] gas constant'
    faraday: faraday['s|s] constant
    stefanBoltzmann: stefan boltzmann['s] constant
    wien: wien['s|s] [displacement] constant
    gravity: standard gravity|acceleration (due to|of) gravity|(gravitational|gravity) acceleration
    gravitation: "[universal|newton's] (gravitational|gravity) constant|newton['s|s] constant"
    electronMass: electron mass|mass [<of_a>] electron
    protonMass: proton mass|mass [<of_a>] proton
    neutronMass: neutron mass|mass [<of_a>] neutron
    atomicMass: atomic mass (constant|unit)
    permittivity: vacuum permittivity|permittivity <free_space>|electric constant|epsilon (naught|nought|0)
    permeability: vacuum permeability|permeability <free_space>|magnetic constant|mu (naught|nought)
    coulomb: coulomb['s|s] constant
    fineStructure: fine structure constant
    rydberg: rydberg['s|s] constant
    bohrRadius: bohr radius
    bohrMagneton: bohr magneton
    planckLength: planck['s|s] length
  mathematical:
    pi: pi|π|number pi|pi (number|constant)
    tau: circle constant|tau (number|constant)
    e: euler['s|s] number|e constant|(constant|number) e
    phi: golden (ratio|number)|phi constant
  unit:
    m/s: m/s|(meters|metres) (per|a) second
    km/s: km[/s]|(km|kilometers|kilometres) (per|a) second
    km/h: km/h|kmh|kph|(km|kilometers|kilometres) (per|an) hour
    mi/s: mi/s|miles [(per|a) second]
    mph: mph|miles (per|an) hour
    MeV/c²: mev[/c2]
    kg: kg|kilograms
    C: c|coulombs
    J·s: j s|joule seconds
    eV·s: ev [s]
    ft/s²: ft/s2|feet [per second squared]
    m/s²: m/s2
    L·atm/(mol·K): '[l] atm'

texts:
  name: Constant
  exact: Exact
  rounded: Rounded
  measured: Measured (CODATA 2022)
  inUnit: In {unit}
  digits: First {count} digits
  places: To {count, plural, one {# decimal place} other {# decimal places}}
  names:
    light: Speed of light in a vacuum
    planck: Planck constant
    reducedPlanck: Reduced Planck constant
    elementaryCharge: Elementary charge
    electronCharge: Electron charge
    avogadro: Avogadro constant
    boltzmann: Boltzmann constant
    gas: Molar gas constant
    faraday: Faraday constant
    stefanBoltzmann: Stefan–Boltzmann constant
    wien: Wien displacement constant
    gravity: Standard gravity
    gravitation: Gravitational constant
    electronMass: Electron mass
    protonMass: Proton mass
    neutronMass: Neutron mass
    atomicMass: Atomic mass constant
    permittivity: Vacuum permittivity
    permeability: Vacuum permeability
    coulomb: Coulomb constant
    fineStructure: Fine-structure constant
    rydberg: Rydberg constant
    bohrRadius: Bohr radius
    bohrMagneton: Bohr magneton
    planckLength: Planck length
    pi: Pi
    tau: Circle constant
    e: Euler’s number
    phi: Golden ratio

examples:
  how fast does light travel in miles per hour: { physical: light, unit: mph }
  mass of a neutron: { physical: neutronMass }
  first ten digits of pi: { mathematical: pi, digits: 10 }
never: [life of pi, raspberry pi 4, phi, speed of light in water]
