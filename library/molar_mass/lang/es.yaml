# Model-written.
sentences:
  - '[<what_is>|calcula[r]] [el|la] <mass> [<of>] [la] <substance>'
  - <substance> <mass>
  - cuánto pesa (un|1) mol de <substance>
rules:
  mass: (masa|peso) (molar|molecular)
  substance: '{compound}|{element}|{gas} gaseoso|{formula}'
lists:
  compound:
    CH3COOH: ácido acético
    C3H6O: acetona
    NH3: amoniaco
    NH4Cl: cloruro de amonio
    NH4NO3: nitrato de amonio
    C9H8O4: aspirina
    NaHCO3: bicarbonato (de sodio|sódico)
    C6H6: benceno
    C7H6O2: ácido benzoico
    C4H10: butano
    C8H10N4O2: cafeína
    CaCO3: carbonato de calcio
    CaCl2: cloruro de calcio
    Ca(OH)2: hidróxido de calcio
    CO2: dióxido de carbono
    CO: monóxido de carbono
    C6H8O7: ácido cítrico
    CuSO4: sulfato de cobre
    C2H6: etano
    C2H5OH: etanol
    C6H12O6: fructosa|glucosa
    C3H8O3: glicerol|glicerina
    HCl: ácido clorhídrico
    H2O2: peróxido de hidrógeno
    MgO: óxido de magnesio
    MgSO4: sulfato de magnesio
    CH4: metano
    CH3OH: metanol
    HNO3: ácido nítrico
    C8H18: octano
    O3: ozono
    C6H5OH: fenol
    H3PO4: ácido fosfórico
    KCl: cloruro de potasio
    KOH: hidróxido de potasio
    KMnO4: permanganato de potasio
    C3H8: propano
    C7H6O3: ácido salicílico
    NaCl: sal [común]|cloruro (de sodio|sódico)
    AgNO3: nitrato de plata
    Na2CO3: carbonato de sodio
    NaOH: hidróxido de sodio|sosa cáustica
    C12H22O11: sacarosa|azúcar
    SO2: dióxido de azufre
    H2SO4: ácido sulfúrico
    CO(NH2)2: urea
    H2O: agua
texts:
  {
    name: Masa molar,
    reading: 'Masa molar de {formula}',
    isotope: 'Con {element}-{mass}',
    asMolecule: 'Como {formula}',
    atoms: '{element} × {count}',
  }
examples:
  masa molar del ácido sulfúrico: { compound: H2SO4 }
never: [qué es la masa molar, masa molar del aire, masa madre]
