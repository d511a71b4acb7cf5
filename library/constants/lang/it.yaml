# Model-written.
sentences:
  - <ask> {physical} [valore] [in {unit}]
  - <ask> {mathematical} [valore]
  - <ask> (cifre|decimali) [<of>] {mathematical}
  - <ask> [prime] {digits} cifre [<of>] {mathematical}
  - <ask> [primi|prime] {places} [cifre] decimali [<of>] {mathematical}
  - <ask> {mathematical} [con|a] ({places} [cifre] decimali|{digits} cifre)
  - (quanto vale|valore di) {letter}
rules:
  ask: '[<what_is>|quanto (è|vale)] [<the>] [valore [<of>]]'
  constant: costante [di]
lists:
  physical:
    light: velocità [della] luce [nel vuoto]
    planck: <constant> planck
    reducedPlanck: <constant> planck ridotta|h tagliato
    elementaryCharge: carica (elementare|[del] protone)
    electronCharge: carica [dell] elettrone
    avogadro: (numero|costante) [di] avogadro
    boltzmann: <constant> boltzmann
    gas: costante [universale] dei gas [perfetti|ideali]
    faraday: <constant> faraday
    stefanBoltzmann: <constant> stefan boltzmann
    wien: <constant> wien
    gravity: accelerazione (di gravità|gravitazionale) [terrestre]
    gravitation: costante (gravitazionale|[di] gravitazione) [universale]
    electronMass: massa [dell] elettrone
    protonMass: massa [del] protone
    neutronMass: massa [del] neutrone
    atomicMass: unità di massa atomica
    permittivity: (costante dielettrica|permittività [elettrica]) (del|nel) vuoto
    permeability: permeabilità [magnetica] (del|nel) vuoto
    coulomb: <constant> coulomb
    fineStructure: <constant> struttura fine
    rydberg: <constant> rydberg
    bohrRadius: raggio di bohr
    bohrMagneton: magnetone di bohr
    planckLength: lunghezza di planck
  mathematical:
    pi: pi-greco|p greco
    e: numero di (nepero|eulero)
    phi: (numero|rapporto) aureo
  unit:
    m/s: m/s|metri al secondo
    km/s: km[/s]|(km|chilometri) al secondo
    km/h: km/h|kmh|(km|chilometri) (orari|all'ora)
    MeV/c²: mev[/c2]
    kg: kg
texts:
  name: Costante
  exact: Valore esatto
  rounded: Valore arrotondato
  measured: Valore misurato (CODATA 2022)
  inUnit: In {unit}
  digits: Prime {count} cifre
  places: Con {count, plural, one {# cifra decimale} other {# cifre decimali}}
  names:
    light: Velocità della luce nel vuoto
    planck: Costante di Planck
    reducedPlanck: Costante di Planck ridotta
    elementaryCharge: Carica elementare
    electronCharge: Carica dell’elettrone
    avogadro: Costante di Avogadro
    boltzmann: Costante di Boltzmann
    gas: Costante dei gas
    faraday: Costante di Faraday
    stefanBoltzmann: Costante di Stefan-Boltzmann
    wien: Costante di Wien
    gravity: Accelerazione di gravità standard
    gravitation: Costante di gravitazione universale
    electronMass: Massa dell’elettrone
    protonMass: Massa del protone
    neutronMass: Massa del neutrone
    atomicMass: Costante di massa atomica
    permittivity: Costante dielettrica del vuoto
    permeability: Permeabilità magnetica del vuoto
    coulomb: Costante di Coulomb
    fineStructure: Costante di struttura fine
    rydberg: Costante di Rydberg
    bohrRadius: Raggio di Bohr
    bohrMagneton: Magnetone di Bohr
    planckLength: Lunghezza di Planck
    pi: Pi greco
    tau: Tau
    e: Numero di Nepero
    phi: Numero aureo
examples: [velocità della luce, pi greco, massa dell'elettrone]
never: [pi greco day, velocità della connessione]
