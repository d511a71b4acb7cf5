sentences:
  - '[<what_is>|find|calculate] [the] <mass> [of|for] <substance> [in <unit>]'
  - "[<what_is>] <substance>['s] <mass> [in <unit>]"
  - how much does (a|one|1) mole of <substance> weigh
  - '[<what_is>] [the] (mass|weight) of (a|one|1) mole of <substance>'

rules:
  mass: '[relative|gram] (molar|molecular|formula) (mass|weight)'
  substance: '{compound} [gas]|{element}|{gas} gas|{formula} [gas]'
  unit: g/mol|grams [per mole]

lists:
  # Everyday compounds by formula. The list is model-written.
  compound:
    CH3COOH: acetic acid
    C3H6O: acetone
    NH3: ammonia
    NH4Cl: ammonium chloride
    NH4NO3: ammonium nitrate
    C9H8O4: aspirin
    NaHCO3: baking soda|sodium bicarbonate
    C6H6: benzene
    C7H6O2: benzoic acid
    C4H10: butane
    C8H10N4O2: caffeine
    CaCO3: calcium carbonate
    CaCl2: calcium chloride
    Ca(OH)2: calcium hydroxide
    CO2: carbon dioxide
    CO: carbon monoxide
    C6H8O7: citric acid
    CuSO4: copper (sulfate|sulphate)
    C2H6: ethane
    C2H5OH: ethanol
    C6H12O6: fructose|glucose
    C3H8O3: glycerol
    HCl: hydrochloric acid
    H2O2: hydrogen peroxide
    MgO: magnesium oxide
    MgSO4: magnesium (sulfate|sulphate)
    CH4: methane
    CH3OH: methanol
    HNO3: nitric acid
    C8H18: octane
    O3: ozone
    C6H5OH: phenol
    H3PO4: phosphoric acid
    KCl: potassium chloride
    KOH: potassium hydroxide
    KMnO4: potassium permanganate
    C3H8: propane
    C7H6O3: salicylic acid
    NaCl: salt|sodium chloride|table salt
    AgNO3: silver nitrate
    Na2CO3: sodium carbonate
    NaOH: sodium hydroxide
    C12H22O11: sucrose|sugar
    SO2: (sulfur|sulphur) dioxide
    H2SO4: (sulfuric|sulphuric) acid
    CO(NH2)2: urea
    H2O: water

texts:
  name: Molar mass
  reading: Molar mass of {formula}
  isotope: With {element}-{mass}
  asMolecule: As {formula}
  atoms: '{element} × {count}'

examples:
  molecular weight of baking soda: { compound: NaHCO3 }
  how much does a mole of iron weigh: { element: Iron }
never: [molar pregnancy, molar mass of bacon, molecular weight of PVC]
