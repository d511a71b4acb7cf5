# Model-written.
sentences:
  - '[avvia|apri|fai partire] [un|il] cronometro [online]'
texts:
  name: Cronometro
  start: Avvia
  stop: Ferma
  resume: Riprendi
  reset: Azzera
  lap: Giro
  laps: Giri
  lapTime: 'Giro {number}: {time}'
examples: [cronometro, avvia il cronometro]
never: [cronometro giro d'italia]
