# Model-written.
sentences:
  - '[inicia[r]|abrir|pon|poner] [un|el] cronómetro [online|en línea|con vueltas]'
texts:
  {
    name: Cronómetro,
    start: Iniciar,
    stop: Detener,
    resume: Reanudar,
    reset: Reiniciar,
    lap: Vuelta,
    laps: Vueltas,
    lapTime: 'Vuelta {number}: {time}',
  }
examples: [cronómetro, iniciar el cronómetro]
never: [cronómetro casio, qué es un cronómetro]
