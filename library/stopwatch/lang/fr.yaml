# Model-written.
sentences:
  - '[lancer|lance|démarrer|démarre] [un|le] (chronomètre|chrono en ligne) [en ligne] [gratuit]'
  - (lancer|lance|démarrer|démarre) (un|le) chrono
texts:
  name: Chronomètre
  start: Démarrer
  stop: Arrêter
  resume: Reprendre
  reset: Effacer
  lap: Tour
  laps: Tours
  lapTime: 'Tour {number} : {time}'
examples: [chronomètre, lance un chrono]
never: [chrono, chronomètre decathlon]
