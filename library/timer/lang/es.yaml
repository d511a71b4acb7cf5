# Model-written.
sentences:
  - '[<want>] [un|el] <timer> [online|en línea]'
  - '[<want>] [<a>|el] (<timer>|cuenta (atrás|regresiva)|cronómetro) [de|para|por|en|a] {length}'
  - '{length} [de] <timer>'
  - '[<want>] [una] alarma (de|en|dentro de) {length}'
  - (avísame|despiértame) (en|dentro de) {length}
rules:
  want: pon|ponme|poner|inicia[r]|crea[r]|programa[r]|activa[r]
  timer: temporizador
texts:
  {
    name: Temporizador,
    hours: Horas,
    minutes: Minutos,
    seconds: Segundos,
    start: Iniciar,
    pause: Pausar,
    resume: Reanudar,
    reset: Reiniciar,
    up: Se acabó el tiempo,
  }
examples:
  temporizador de 7 minutos: { length: { seconds: 420 } }
  pon un temporizador de hora y media: { length: { seconds: 5400 } }
never: [temporizador 555, enchufe temporizador, cuenta atrás]
