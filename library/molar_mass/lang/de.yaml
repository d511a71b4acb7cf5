# Model-written.
sentences:
  - '[<what_is>|wie (groß|hoch) ist|berechne] [<the>] <mass> [von] <substance> [berechnen|in g/mol]'
  - <substance> <mass>
  - (welche <mass> hat|(wie-viel|was) wiegt (ein|1) mol) <substance>
rules:
  mass: molare masse|molmasse|molekülmasse|molekulargewicht|molgewicht
  substance: '{compound}|{element}|{formula}'
lists:
  compound:
    CH3COOH: essigsäure
    C3H6O: aceton
    NH3: ammoniak
    NH4Cl: ammoniumchlorid
    NH4NO3: ammoniumnitrat
    C9H8O4: aspirin|acetylsalicylsäure
    NaHCO3: natron|natriumhydrogencarbonat
    C6H6: benzol
    C7H6O2: benzoesäure
    C4H10: butan
    C8H10N4O2: koffein|coffein
    CaCO3: calciumcarbonat|kalziumkarbonat
    CaCl2: calciumchlorid
    Ca(OH)2: calciumhydroxid
    CO2: kohlendioxid|kohlenstoffdioxid
    CO: kohlenmonoxid|kohlenstoffmonoxid
    C6H8O7: zitronensäure|citronensäure
    CuSO4: kupfersulfat
    C2H6: ethan
    C2H5OH: ethanol
    C6H12O6: glucose|glukose|traubenzucker|fructose|fruktose
    C3H8O3: glycerin
    HCl: salzsäure|chlorwasserstoff
    H2O2: wasserstoffperoxid
    MgO: magnesiumoxid
    MgSO4: magnesiumsulfat
    CH4: methan
    CH3OH: methanol
    HNO3: salpetersäure
    C8H18: octan|oktan
    O3: ozon
    C6H5OH: phenol
    H3PO4: phosphorsäure
    KCl: kaliumchlorid
    KOH: kaliumhydroxid
    KMnO4: kaliumpermanganat
    C3H8: propan
    C7H6O3: salicylsäure
    NaCl: kochsalz|natriumchlorid|salz
    AgNO3: silbernitrat
    Na2CO3: natriumcarbonat
    NaOH: natriumhydroxid
    C12H22O11: saccharose|zucker
    SO2: schwefeldioxid
    H2SO4: schwefelsäure
    CO(NH2)2: harnstoff
    H2O: wasser
texts:
  name: Molare Masse
  reading: Molare Masse von {formula}
  isotope: Mit {element}-{mass}
  asMolecule: Als {formula}
  atoms: '{element} × {count}'
examples:
  molare masse schwefelsäure: { compound: H2SO4 }
  wie viel wiegt ein mol eisen: { element: Eisen }
never: [molare masse berechnen, molare masse einheit, molmasse luft]
