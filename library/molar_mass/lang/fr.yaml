# Model-written.
sentences:
  - '[<what_is>|calcul[er]] [la|le] (masse (molaire [moléculaire|atomique]|moléculaire)|poids moléculaire) [<of>] <substance>'
  - <substance> masse molaire
rules:
  substance: '{compound}|{element}|{formula}'
lists:
  compound:
    {
      CH3COOH: acide (acétique|éthanoïque),
      C3H6O: acétone,
      NH3: ammoniac,
      C9H8O4: aspirine,
      NaHCO3: bicarbonate de (soude|sodium),
      C6H6: benzène,
      C4H10: butane,
      C8H10N4O2: caféine,
      CaCO3: carbonate de calcium,
      CaCl2: chlorure de calcium,
      CO2: dioxyde de carbone|gaz carbonique,
      CO: monoxyde de carbone,
      C6H8O7: acide citrique,
      CuSO4: sulfate de cuivre,
      C2H5OH: éthanol,
      C6H12O6: glucose|fructose,
      HCl: acide chlorhydrique,
      H2O2: peroxyde d'hydrogène,
      CH4: méthane,
      CH3OH: méthanol,
      HNO3: acide nitrique,
      O2: dioxygène,
      H2: dihydrogène,
      N2: diazote,
      Cl2: dichlore,
      I2: diiode,
      O3: ozone,
      KCl: chlorure de potassium,
      KMnO4: permanganate de potassium,
      C3H8: propane,
      NaCl: sel|chlorure de sodium,
      NaOH: soude|hydroxyde de sodium,
      C12H22O11: saccharose|sucre,
      H2SO4: acide sulfurique,
      CO(NH2)2: urée,
      H2O: eau,
    }
texts:
  name: Masse molaire
  reading: Masse molaire de {formula}
  isotope: Avec {element} {mass}
  asMolecule: Sous forme de {formula}
  atoms: '{element} × {count}'
examples:
  masse molaire de l'eau: { compound: H2O }
  masse molaire du fer: { element: Fer }
never: [masse molaire formule, douleur molaire]
