# Model-written.
sentences:
  - '[<want>] [um|o] (timer|temporizador) [online] [[de|para] {length}]'
  - '[<want>] [<a>|<the>] (cronômetro|alarme|contagem (regressiva|decrescente)) [de|para daqui a|em] {length}'
  - (cronometrar|marcar) {length}
  - me (avise|avisa|acorde|acorda|lembre) (em|daqui [a]) {length}
rules:
  want: iniciar|inicie|definir|colocar|coloque|coloca|põe|bota|inicia|criar|programar|ligar
texts:
  {
    name: Temporizador,
    hours: Horas,
    minutes: Minutos,
    seconds: Segundos,
    start: Iniciar,
    pause: Pausar,
    resume: Continuar,
    reset: Reiniciar,
    up: O tempo acabou,
  }
examples:
  timer de 7 minutos: { length: { seconds: 420 } }
  cronômetro de uma hora e meia: { length: { seconds: 5400 } }
never: [temporizador de tomada, contagem regressiva, alarme de carro]
