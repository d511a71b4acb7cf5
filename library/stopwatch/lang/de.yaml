# Model-written.
sentences:
  - '[starte] [die|eine] [online] (stopp-uhr|stopuhr) [online|starten]'
  - zeit stoppen [online]
texts:
  name: Stoppuhr
  start: Start
  stop: Stopp
  resume: Weiter
  reset: Zurücksetzen
  lap: Runde
  laps: Runden
  lapTime: 'Runde {number}: {time}'
examples: [stoppuhr, stoppuhr online]
never: [stoppuhr kaufen]
