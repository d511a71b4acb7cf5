# Model-written.
sentences:
  - '[<what_is>|calcular] [<the>] <mass> [<of>] <substance>'
  - <substance> <mass>
  # "Ar" is air here, and not argon. With no slot, this gets nothing.
  - '[<what_is>|calcular] [<the>] <mass> [<of>] ar'
rules:
  mass: (massa (molar|molecular)|peso molecular)
  substance: ([gás] {compound}|{element}|gás {gas}|{formula})
lists:
  compound:
    CH3COOH: ácido acético
    C3H6O: acetona
    NH3: amônia
    NH4Cl: cloreto de amônio
    NH4NO3: nitrato de amônio
    C9H8O4: aspirina
    NaHCO3: bicarbonato de sódio
    C6H6: benzeno
    C7H6O2: ácido benzoico
    C4H10: butano
    C8H10N4O2: cafeína
    CaCO3: carbonato de cálcio
    CaCl2: cloreto de cálcio
    Ca(OH)2: hidróxido de cálcio
    CO2: dióxido de carbono|gás carbônico
    CO: monóxido de carbono
    C6H8O7: ácido cítrico
    CuSO4: sulfato de cobre
    C2H6: etano
    C2H5OH: etanol|álcool etílico
    C6H12O6: glicose|glucose|frutose
    C3H8O3: glicerol|glicerina
    HCl: ácido clorídrico
    H2O2: peróxido de hidrogênio
    MgO: óxido de magnésio
    MgSO4: sulfato de magnésio
    CH4: metano
    CH3OH: metanol
    HNO3: ácido nítrico
    C8H18: octano
    O3: ozônio|ozono
    C6H5OH: fenol
    H3PO4: ácido fosfórico
    KCl: cloreto de potássio
    KOH: hidróxido de potássio
    KMnO4: permanganato de potássio
    C3H8: propano
    C7H6O3: ácido salicílico
    NaCl: cloreto de sódio|sal [de cozinha]
    AgNO3: nitrato de prata
    Na2CO3: carbonato de sódio
    NaOH: hidróxido de sódio|soda cáustica
    C12H22O11: sacarose|açúcar
    SO2: dióxido de enxofre
    H2SO4: ácido sulfúrico
    CO(NH2)2: ureia
    H2O: água
texts:
  name: Massa molar
  reading: Massa molar de {formula}
  isotope: Com {element}-{mass}
  asMolecule: Como {formula}
  atoms: '{element} × {count}'
examples:
  massa molar da água: { compound: H2O }
  qual a massa molecular do ácido sulfúrico: { compound: H2SO4 }
never: [dente molar, massa molar do ar, massa molar fórmula]
