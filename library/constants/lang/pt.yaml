# Model-written.
sentences:
  - <ask> {physical} [em {unit}]
  - <ask> {mathematical}
  - '[<what_is>] [o] valor (de|do) {letter}'
  - <ask> <number> com ({places} casas [decimais]|{digits} (dígitos|algarismos))
  - '[os] [primeiros] {digits} [primeiros] (dígitos|algarismos) (de|do) <number>'
rules:
  ask: '[<what_is>|<how_much>] [<the>] [valor (<of>)]'
  number: ({mathematical}|{letter})
  electron: elétron|eletrão
  proton: próton|protão
lists:
  physical:
    light: velocidade da luz [no vácuo]
    planck: constante de planck
    reducedPlanck: constante (de planck reduzida|reduzida de planck|de dirac)
    elementaryCharge: carga elementar|carga do (<proton>)
    electronCharge: carga do (<electron>)
    avogadro: (constante|número) de avogadro
    boltzmann: constante de boltzmann
    gas: constante [universal] dos gases [ideais|perfeitos]
    faraday: constante de faraday
    stefanBoltzmann: constante de stefan-boltzmann
    wien: constante de wien
    gravity: aceleração da gravidade [na terra]|gravidade padrão
    gravitation: constante (gravitacional|(de|da) gravitação) [universal]
    electronMass: massa do (<electron>)
    protonMass: massa do (<proton>)
    neutronMass: massa do (nêutron|neutrão)
    atomicMass: (unidade|constante) de massa atômica
    permittivity: permissividade [elétrica] do vácuo
    permeability: permeabilidade [magnética] do vácuo
    coulomb: constante (de coulomb|eletrostática)
    fineStructure: constante de estrutura fina
    rydberg: constante de rydberg
    bohrRadius: raio de bohr
    bohrMagneton: (magnéton|magnetão) de bohr
    planckLength: comprimento de planck
  mathematical:
    pi: '[número] (pi|π)'
    tau: constante tau
    e: número de (euler|neper)
    phi: número (de ouro|áureo)|(proporção|razão) áurea
  unit:
    m/s: m/s|metros por segundo
    km/s: km[/s]|(km|quilômetros) por segundo
    km/h: km/h|(km|quilômetros) por hora
    mph: mph|milhas por hora
    kg: kg
texts:
  name: Constante
  exact: Valor exato
  rounded: Valor arredondado
  measured: Valor medido (CODATA 2022)
  inUnit: Em {unit}
  digits: Primeiros {count} algarismos
  places: Com {count, plural, one {# casa decimal} other {# casas decimais}}
  names:
    {
      light: Velocidade da luz no vácuo,
      planck: Constante de Planck,
      reducedPlanck: Constante de Planck reduzida,
      elementaryCharge: Carga elementar,
      electronCharge: Carga do elétron,
      avogadro: Constante de Avogadro,
      boltzmann: Constante de Boltzmann,
      gas: Constante dos gases,
      faraday: Constante de Faraday,
      stefanBoltzmann: Constante de Stefan–Boltzmann,
      wien: Constante de Wien,
      gravity: Gravidade padrão,
      gravitation: Constante gravitacional,
      electronMass: Massa do elétron,
      protonMass: Massa do próton,
      neutronMass: Massa do nêutron,
      atomicMass: Constante de massa atômica,
      permittivity: Permissividade do vácuo,
      permeability: Permeabilidade do vácuo,
      coulomb: Constante de Coulomb,
      fineStructure: Constante de estrutura fina,
      rydberg: Constante de Rydberg,
      bohrRadius: Raio de Bohr,
      bohrMagneton: Magnéton de Bohr,
      planckLength: Comprimento de Planck,
      pi: Pi,
      tau: Tau,
      e: Número de Euler,
      phi: Número de ouro,
    }
examples:
  qual é a velocidade da luz em km/h: { physical: light, unit: km/h }
  valor de pi: { mathematical: pi }
never: [as aventuras de pi, velocidade da luz na água, valor da luz]
