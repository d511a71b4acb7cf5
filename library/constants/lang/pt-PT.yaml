# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  names:
    {
      electronCharge: Carga do eletrão,
      electronMass: Massa do eletrão,
      protonMass: Massa do protão,
      neutronMass: Massa do neutrão,
      atomicMass: Constante de massa atómica,
      permittivity: Permitividade do vácuo,
      bohrMagneton: Magnetão de Bohr,
    }
