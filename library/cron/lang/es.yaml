# Model-written.
sentences:
  - (qué (significa|hace)|explica[r]) [el] [<cron>] {schedule}
  - expresión cron {schedule}
  - <cron> cada {interval}
  - <cron> ({period}; [{at}])
  - say: <cron> cada minuto
    set: { interval: { seconds: 60 } }
  - say: <cron> cada hora
    set: { interval: { seconds: 3600 } }
rules:
  cron: '[expresión|tarea] (cron|crontab)'
  every: cada|[todos] los
lists:
  period:
    day: <every> día[s]|diario
    weekday: de lunes a viernes
    weekend: <every> (fin|fines) de semana
    month: <every> mes[es]|mensual
    year: <every> año[s]|anual
    sunday: <every> domingo[s]|cada semana|semanal
    monday: <every> lunes
    tuesday: <every> martes
    wednesday: <every> miércoles
    thursday: <every> jueves
    friday: <every> viernes
    saturday: <every> sábado[s]
texts:
  name: Cron
  minute: Minuto
  hour: Hora
  day: Día
  month: Mes
  weekday: Día de la semana
  nextRuns: Próximas ejecuciones, con un reloj en UTC
  never: No se ejecuta nunca
  foreign: cronie la rechaza. Aquí se lee como en otros planificadores, con el domingo como 0.
  backward: cronie no toma nada de un rango que va hacia atrás. Escríbelo como dos rangos.
  toSeven: cronie lee un rango que termina en 0 como si terminara en 7.
  either: Se ejecuta cuando coincide el día del mes o el de la semana.
  both: Deben coincidir el día del mes y el de la semana, porque uno empieza con un asterisco.
  minuteRestarts: La cuenta vuelve a empezar cada hora.
  hourRestarts: La cuenta vuelve a empezar cada día.
  dayRestarts: La cuenta vuelve a empezar cada mes.
  monthRestarts: La cuenta vuelve a empezar cada año.
  weekdayRestarts: La cuenta vuelve a empezar cada semana.
examples:
  cron cada seis horas: { interval: { seconds: 21600 } }
  crontab todos los lunes a las 9: { period: monday, at: { hour: 9 } }
never: [cron no funciona]
