# Model-written.
sentences:
  - '[iniciar|abrir|ligar] [o|um] cronômetro [online]'
texts:
  {
    name: Cronômetro,
    start: Iniciar,
    stop: Parar,
    resume: Continuar,
    reset: Zerar,
    lap: Volta,
    laps: Voltas,
    lapTime: 'Volta {number}: {time}',
  }
examples: [cronômetro, iniciar o cronometro online]
never: [cronômetro digital preço]
