# Model-written.
sentences:
  - '[<what_is>|combien vaut] [<the>] [valeur <of>] ({physical} [en {unit}]|{mathematical}) [valeur]'
  - '[<what_is>] [la] valeur de {letter}'
  - '[les] [{places} [premières]] décimales <of> ({mathematical}|{letter})'
  - ({mathematical}|{letter}) [à|avec] {places} (décimales|chiffres après la virgule)
rules:
  of_a: "[de l'|du|d'un]"
lists:
  physical:
    light: (vitesse|célérité) [de la] lumière [dans le vide]
    planck: constante de planck
    reducedPlanck: constante de planck réduite|h barre
    elementaryCharge: charge (élémentaire|<of_a> proton)
    electronCharge: charge <of_a> électron
    avogadro: (nombre|constante) [d'] avogadro
    boltzmann: constante de boltzmann
    gas: constante [universelle] des gaz parfaits
    faraday: constante de faraday
    stefanBoltzmann: constante de stefan [boltzmann]
    wien: constante de wien
    gravity: accélération de la pesanteur|pesanteur normale
    gravitation: constante (gravitationnelle|de gravitation [universelle])
    electronMass: masse <of_a> électron
    protonMass: masse <of_a> proton
    neutronMass: masse <of_a> neutron
    atomicMass: unité de masse atomique
    permittivity: permittivité du vide
    permeability: perméabilité du vide
    coulomb: constante de coulomb
    fineStructure: constante de structure fine
    rydberg: constante de rydberg
    bohrRadius: rayon de bohr
    bohrMagneton: magnéton de bohr
    planckLength: longueur de planck
  mathematical: { pi: '[nombre] (pi|π)', tau: nombre tau, e: nombre (d'euler|e), phi: nombre d'or }
  unit:
    {
      m/s: m/s|mètres par seconde,
      km/s: km/s|(km|kilomètres) par seconde,
      km/h: km/h|kmh|(km|kilomètres) par heure,
      kg: kg,
    }
texts:
  name: Constante
  exact: Valeur exacte
  rounded: Valeur arrondie
  measured: Valeur mesurée (CODATA 2022)
  inUnit: En {unit}
  digits: Les {count} premiers chiffres
  places: À {count, plural, one {# décimale} other {# décimales}}
  names:
    {
      light: Vitesse de la lumière dans le vide,
      planck: Constante de Planck,
      reducedPlanck: Constante de Planck réduite,
      elementaryCharge: Charge élémentaire,
      electronCharge: Charge de l’électron,
      avogadro: Constante d’Avogadro,
      boltzmann: Constante de Boltzmann,
      gas: Constante des gaz parfaits,
      faraday: Constante de Faraday,
      stefanBoltzmann: Constante de Stefan-Boltzmann,
      wien: Constante de Wien,
      gravity: Pesanteur normale,
      gravitation: Constante gravitationnelle,
      electronMass: Masse de l’électron,
      protonMass: Masse du proton,
      neutronMass: Masse du neutron,
      atomicMass: Constante de masse atomique,
      permittivity: Permittivité du vide,
      permeability: Perméabilité du vide,
      coulomb: Constante de Coulomb,
      fineStructure: Constante de structure fine,
      rydberg: Constante de Rydberg,
      bohrRadius: Rayon de Bohr,
      bohrMagneton: Magnéton de Bohr,
      planckLength: Longueur de Planck,
      pi: Pi,
      tau: Tau,
      e: Nombre d’Euler,
      phi: Nombre d’or,
    }
examples: [vitesse de la lumière en km/h, nombre d'avogadro, 20 décimales de pi]
never: [l'odyssée de pi, nombre d'or architecture]
