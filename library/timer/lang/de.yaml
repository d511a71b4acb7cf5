# Model-written.
sentences:
  - '[<stell>] [<a>|den] [online] (timer|kurzzeitwecker|kurzzeitmesser) [online] [<stellen>]'
  - '[<stell>] [<a>|den] [online] <timer> [auf|für|von|über|in] {length} [online] [<stellen>|ein]'
  - '[<stell>] [<a>] {length} <timer> [online] [<stellen>]'
  - '(weck|wecke|erinnere|erinner) mich [bitte] in {length}'
  - '{length} (runterzählen|herunterzählen|rückwärts zählen)'

rules:
  stell: (stell|stelle|setz|setze|starte|mach|mache) [mir] [bitte] [mal]
  stellen: stellen|einstellen|setzen|starten
  timer: timer|countdown|wecker|kurzzeitwecker|kurzzeitmesser|eieruhr

texts:
  name: Timer
  hours: Stunden
  minutes: Minuten
  seconds: Sekunden
  start: Start
  pause: Pause
  resume: Weiter
  reset: Zurücksetzen
  up: Die Zeit ist um

examples:
  timer 10 minuten: { length: { seconds: 600 } }
  stell einen timer auf eine halbe stunde: { length: { seconds: 1800 } }
  wecker in zwanzig minuten: { length: { seconds: 1200 } }
never: [wecker, eieruhr kaufen, timer steckdose, wecker 7 uhr]
