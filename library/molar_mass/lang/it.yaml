# Model-written.
sentences:
  - '[<what_is>|calcola|calcolo] [<the>] <mass> [<of>] <substance>'
  - <substance> <mass>
  - quanto pesa una mole (di|d) <substance>
rules:
  mass: massa (molare|molecolare)|peso (molecolare|molare|formula)
  substance: '{compound}|{element}|{gas} gassoso|{formula}'
lists:
  compound:
    CH3COOH: acido acetico
    C3H6O: acetone
    NH3: ammoniaca
    NH4Cl: cloruro (di|d) ammonio
    NH4NO3: nitrato (di|d) ammonio
    C9H8O4: aspirina|acido acetilsalicilico
    NaHCO3: bicarbonato di sodio
    C6H6: benzene
    C4H10: butano
    C8H10N4O2: caffeina
    CaCO3: carbonato di calcio
    CaCl2: cloruro di calcio
    Ca(OH)2: idrossido di calcio
    CO2: anidride carbonica|(biossido|diossido) di carbonio
    CO: monossido di carbonio
    C6H8O7: acido citrico
    CuSO4: solfato (di rame|rameico)
    C2H6: etano
    C2H5OH: etanolo|alcol etilico
    C6H12O6: glucosio|fruttosio
    C3H8O3: glicerolo|glicerina
    HCl: acido cloridrico
    H2O2: perossido di idrogeno|acqua ossigenata
    CH4: metano
    CH3OH: metanolo
    HNO3: acido nitrico
    O3: ozono
    H3PO4: acido fosforico
    KCl: cloruro di potassio
    KOH: idrossido di potassio
    KMnO4: permanganato di potassio
    C3H8: propano
    NaCl: sale [da cucina]|cloruro di sodio
    AgNO3: nitrato (di|d) argento
    Na2CO3: carbonato di sodio
    NaOH: idrossido di sodio|soda caustica
    C12H22O11: saccarosio|zucchero
    SO2: anidride solforosa
    H2SO4: acido solforico
    CO(NH2)2: urea
    H2O: acqua
texts:
  name: Massa molare
  reading: Massa molare di {formula}
  isotope: Con {element}-{mass}
  asMolecule: Come {formula}
  atoms: '{element} × {count}'
examples: [massa molare dell'acqua, peso molecolare H2SO4]
never: [massa molare definizione, dente molare]
