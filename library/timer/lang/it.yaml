# Model-written.
sentences:
  - '[<want>] [un|il] timer [[di|da|per|a|tra] {length}] [online]'
  - '[<want>] [un|il] (conto alla rovescia [di|da]|count-down (di|da)) {length}'
  - '[<want>] [una|la] sveglia (tra|fra) {length}'
  - (svegliami|avvisami) (tra|fra) {length}
  - contaminuti [online]
rules:
  want: imposta|impostare|metti|avvia|fai partire|crea
texts:
  name: Timer
  hours: Ore
  minutes: Minuti
  seconds: Secondi
  start: Avvia
  pause: Pausa
  resume: Riprendi
  reset: Azzera
  up: Tempo scaduto
examples: [timer di 10 minuti, imposta un timer di mezz'ora]
never: [timer caldaia, timer irrigazione]
