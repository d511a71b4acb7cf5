# Model-written.
sentences:
  - <ask> {physical} [en {unit}]
  - <ask> {mathematical}
  - ([<what_is>] [el] valor <of>|cuánto vale) [el] [número] {letter}
  - '[los] (decimales|dígitos|cifras) <of> <number>'
  - <number> con {places} decimales
  - '[los] [primeros] ({places} decimales|{digits} (dígitos|cifras)) <of> <number>'
  - say: a qué velocidad (viaja|va) la luz [en {unit}]
    set: { physical: light }
rules:
  ask: '[cuál es|cuánto (es|vale)] [[el] valor <of>] [el|la]'
  number: '{mathematical}|{letter}'
lists:
  physical:
    light: velocidad de la luz [en el vacío]
    planck: constante de planck
    reducedPlanck: constante (reducida de planck|de planck reducida|de dirac)
    elementaryCharge: carga (elemental|(del|de un) protón)
    electronCharge: carga (del|de un) electrón
    avogadro: (número|constante) de avogadro
    boltzmann: constante de boltzmann
    gas: constante [universal] de los gases [ideales]
    faraday: constante de faraday
    stefanBoltzmann: constante de stefan-boltzmann
    wien: constante de wien
    gravity: aceleración de la gravedad|gravedad estándar
    gravitation: constante (gravitacional|gravitatoria|de [la] gravitación) [universal]
    electronMass: masa (del|de un) electrón
    protonMass: masa (del|de un) protón
    neutronMass: masa (del|de un) neutrón
    atomicMass: unidad de masa atómica
    permittivity: permitividad del vacío
    permeability: permeabilidad del vacío
    coulomb: constante de coulomb
    fineStructure: constante de estructura fina
    rydberg: constante de rydberg
    bohrRadius: radio de bohr
    bohrMagneton: magnetón de bohr
    planckLength: longitud de planck
  mathematical:
    pi: '[número] pi'
    tau: número tau
    e: número (e|de euler)
    phi: número (áureo|de oro|phi)|(proporción|razón) áurea
  unit:
    m/s: m/s|metros por segundo
    km/s: km/s|(km|kilómetros) por segundo
    km/h: km/h|(km|kilómetros) por hora
    mph: mph|millas por hora
    kg: kg|kilogramos
texts:
  name: Constante
  exact: Valor exacto
  rounded: Valor redondeado
  measured: Valor medido (CODATA 2022)
  inUnit: En {unit}
  digits: Primeros {count} dígitos
  places: Con {count, plural, one {# decimal} other {# decimales}}
  names:
    light: Velocidad de la luz en el vacío
    planck: Constante de Planck
    reducedPlanck: Constante de Planck reducida
    elementaryCharge: Carga elemental
    electronCharge: Carga del electrón
    avogadro: Constante de Avogadro
    boltzmann: Constante de Boltzmann
    gas: Constante de los gases
    faraday: Constante de Faraday
    stefanBoltzmann: Constante de Stefan–Boltzmann
    wien: Constante de desplazamiento de Wien
    gravity: Gravedad estándar
    gravitation: Constante de gravitación universal
    electronMass: Masa del electrón
    protonMass: Masa del protón
    neutronMass: Masa del neutrón
    atomicMass: Constante de masa atómica
    permittivity: Permitividad del vacío
    permeability: Permeabilidad del vacío
    coulomb: Constante de Coulomb
    fineStructure: Constante de estructura fina
    rydberg: Constante de Rydberg
    bohrRadius: Radio de Bohr
    bohrMagneton: Magnetón de Bohr
    planckLength: Longitud de Planck
    pi: Pi
    tau: Tau
    e: Número de Euler
    phi: Número áureo
examples:
  velocidad de la luz en km/h: { physical: light, unit: km/h }
  primeros diez dígitos de pi: { digits: 10 }
never: [la vida de pi, velocidad de la luz en el agua]
