# Model-written.
sentences:
  - (o que (significa|faz)|explicar) [o] [<cron>] {schedule}
  - <write> (a cada|cada) {interval}
  - <write> ({period}; [{at}])
  - say: <write> (a cada|todo) minuto
    set: { interval: { seconds: 60 } }
  - say: <write> (a cada hora|toda hora|de hora em hora)
    set: { interval: { seconds: 3600 } }
rules:
  cron: '[expressão] (cron|crontab|cron-job)'
  write: '[agendar] <cron> [[para] (rodar|executar)]'
  every: todo|toda|todos os|todas as|aos|às
lists:
  period:
    day: (<every>) dia[s]|diário|diariamente
    weekday: '[<every>|em|nos] dias úteis|de segunda a sexta'
    weekend: (<every>|nos) (fim|fins) de semana
    month: (<every>) (mês|meses)|mensal
    year: (<every>) ano[s]|anual
    sunday: (<every>) (domingo[s]|semana[s])|semanal
    monday: (<every>) segunda[s] [[-] feira[s]]
    tuesday: (<every>) terça[s] [[-] feira[s]]
    wednesday: (<every>) quarta[s] [[-] feira[s]]
    thursday: (<every>) quinta[s] [[-] feira[s]]
    friday: (<every>) sexta[s] [[-] feira[s]]
    saturday: (<every>) sábado[s]
texts:
  name: Cron
  minute: Minuto
  hour: Hora
  day: Dia
  month: Mês
  weekday: Dia da semana
  nextRuns: Próximas execuções, num relógio em UTC
  never: Nunca é executado
  foreign: O cronie rejeita esta expressão. Aqui ela é lida como em outros agendadores, com o domingo como 0.
  backward: O cronie ignora um intervalo decrescente. Escreva-o como dois intervalos.
  toSeven: O cronie lê um intervalo terminado em 0 como se terminasse em 7.
  either: É executado quando o dia do mês ou o dia da semana coincide.
  both: O dia do mês e o dia da semana têm de coincidir, pois um deles começa com asterisco.
  minuteRestarts: A contagem recomeça a cada hora.
  hourRestarts: A contagem recomeça a cada dia.
  dayRestarts: A contagem recomeça a cada mês.
  monthRestarts: A contagem recomeça a cada ano.
  weekdayRestarts: A contagem recomeça a cada semana.
examples:
  cron a cada 5 minutos: { interval: { seconds: 300 } }
  crontab toda segunda às 9h: { period: monday, at: { hour: 9 } }
never: [cron não funciona, doença de crohn]
