# Model-written.
sentences:
  - '[le] calendrier [du mois|en ligne]'
  - say: "[le] calendrier [de|d'|du] ({month}|{year})"
    sure: true
texts:
  name: Calendrier
  previous: '{step, select, month {Mois précédent} other {Année précédente}}'
  next: '{step, select, month {Mois suivant} other {Année suivante}}'
examples: [calendrier juillet 1969, calendrier 2030]
never: [calendrier de l'avent, calendrier scolaire 2027, calendrier ligue 1]
