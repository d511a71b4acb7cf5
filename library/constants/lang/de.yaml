# Model-written.
sentences:
  - '<ask> {physical} [wert] [in {unit}]'
  - '<ask> {mathematical} [wert]'
  - '[<what_is>] [der] wert von {letter}'
  - '[<the>] ((nachkommastellen|stellen) von <number>|<number> (nachkommastellen|stellen))'
  - '<ask> <number> [auf|mit] {places} (nachkommastellen|stellen|dezimalstellen) [genau|gerundet]'
  - '[die] [ersten|erste] {places} (nachkommastellen|dezimalstellen) von <number>'
  - '[die] [ersten|erste] {digits} (stellen|ziffern) von <number>'
  - say: wie schnell ist [das] licht [in {unit}]
    set: { physical: light }
rules:
  ask: '[<what_is>|wie (groß|hoch|schnell) ist|wie lautet] [<the>] [wert (von|der|des)]'
  number: ({mathematical}|{letter})
  of_a: '[des|eines|vom|von]'
lists:
  physical:
    light: licht-geschwindigkeit [im vakuum]|geschwindigkeit des lichts
    planck: planck-konstante|plancksche konstante|[plancksche[s]] wirkungsquantum
    reducedPlanck: reduzierte planck-konstante|reduzierte[s] plancksche[s] wirkungsquantum|h quer
    elementaryCharge: elementarladung|ladung <of_a> proton[s]
    electronCharge: elektronenladung|ladung <of_a> elektron[s]
    avogadro: avogadro-konstante|avogadro-zahl
    boltzmann: boltzmann-konstante
    gas: '[allgemeine|universelle|ideale|molare] gaskonstante'
    faraday: faraday-konstante
    stefanBoltzmann: stefan boltzmann-konstante
    wien: wiensche (verschiebungskonstante|konstante)
    gravity: erdbeschleunigung|fallbeschleunigung|normfallbeschleunigung
    gravitation: gravitationskonstante
    electronMass: elektronenmasse|masse <of_a> elektron[s]
    protonMass: protonenmasse|masse <of_a> proton[s]
    neutronMass: neutronenmasse|masse <of_a> neutron[s]
    atomicMass: atomare masseneinheit
    permittivity: elektrische feldkonstante
    permeability: magnetische feldkonstante
    coulomb: coulomb-konstante
    fineStructure: feinstrukturkonstante
    rydberg: rydberg-konstante
    bohrRadius: bohrsche[r] radius
    bohrMagneton: bohrsche[s] magneton
    planckLength: planck-länge
  mathematical:
    pi: pi|π|zahl pi|pi zahl|kreiszahl [pi]
    e: eulersche zahl [e]|zahl e
    phi: goldene zahl|(goldener|goldene) schnitt (zahl|verhältnis)
  unit:
    m/s: m/s|meter[n] pro sekunde
    km/s: km/s|(km|kilometer[n]) pro sekunde
    km/h: km/h|kmh|(km|kilometer[n]) pro stunde|stundenkilometer[n]
    kg: kg|kilogramm
texts:
  name: Konstante
  exact: Exakt
  rounded: Gerundet
  measured: Gemessen (CODATA 2022)
  inUnit: In {unit}
  digits: Die ersten {count} Ziffern
  places: Auf {count, plural, one {# Nachkommastelle} other {# Nachkommastellen}}
  names:
    light: Lichtgeschwindigkeit im Vakuum
    planck: Planck-Konstante
    reducedPlanck: Reduzierte Planck-Konstante
    elementaryCharge: Elementarladung
    electronCharge: Ladung des Elektrons
    avogadro: Avogadro-Konstante
    boltzmann: Boltzmann-Konstante
    gas: Molare Gaskonstante
    faraday: Faraday-Konstante
    stefanBoltzmann: Stefan-Boltzmann-Konstante
    wien: Wiensche Verschiebungskonstante
    gravity: Normfallbeschleunigung
    gravitation: Gravitationskonstante
    electronMass: Elektronenmasse
    protonMass: Protonenmasse
    neutronMass: Neutronenmasse
    atomicMass: Atomare Masseneinheit
    permittivity: Elektrische Feldkonstante
    permeability: Magnetische Feldkonstante
    coulomb: Coulomb-Konstante
    fineStructure: Feinstrukturkonstante
    rydberg: Rydberg-Konstante
    bohrRadius: Bohrscher Radius
    bohrMagneton: Bohrsches Magneton
    planckLength: Planck-Länge
    pi: Kreiszahl Pi
    tau: Kreiszahl Tau
    e: Eulersche Zahl
    phi: Goldener Schnitt
examples:
  lichtgeschwindigkeit in km/h: { physical: light, unit: km/h }
  pi auf 10 stellen: { mathematical: pi, places: 10 }
never: [pi mal daumen, lichtgeschwindigkeit in wasser, fallbeschleunigung mond]
