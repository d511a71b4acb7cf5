# Model-written.
sentences:
  - "[<want>] [un|une|le] (minuteur|minuterie|timer) [de|d'|pour|sur|à] {length}"
  - '[<want>] [un|le] minuteur [en ligne] [gratuit]'
  - '[<want>] [un] compte à rebours [de] {length}'
  - '{length} (minuteur|compte à rebours)'
  - ([<want>] [une|un] (alarme|réveil)|(réveille|préviens) moi) dans {length}
rules:
  want: (mets|met|mettre|lance|lancer|démarre|démarrer|règle|régler) [moi]
texts:
  name: Minuteur
  hours: Heures
  minutes: Minutes
  seconds: Secondes
  start: Démarrer
  pause: Pause
  resume: Reprendre
  reset: Effacer
  up: Temps écoulé
examples:
  minuteur 7 minutes: { length: { seconds: 420 } }
  mets un minuteur d'une heure et demie: { length: { seconds: 5400 } }
never: [minuteur cuisine, 20 minutes]
