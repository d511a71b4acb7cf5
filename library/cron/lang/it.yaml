# Model-written.
sentences:
  - (spiega|cosa significa) (<cron>; {schedule})
  - <cron> {schedule} significato
  - <cron> ogni {interval}
  - <cron> ({period}; [{at}])
  - say: <cron> ogni minuto
    set: { interval: { seconds: 60 } }
  - say: <cron> ogni ora
    set: { interval: { seconds: 3600 } }
  - say: <cron> {at}
    set: { period: day }
rules:
  cron: '[espressione] (cron|crontab|cron-job)'
  every: ogni|tutti i|il
lists:
  period:
    day: ogni (giorno|notte)|tutti i giorni|giornaliero
    weekday: '[nei] giorni feriali|dal lunedì al venerdì'
    weekend: (ogni|nel) (week-end|fine settimana)
    month: ogni mese|mensile
    year: ogni anno|annuale
    sunday: (ogni|la) domenica|ogni settimana|settimanale
    monday: <every> lunedì
    tuesday: <every> martedì
    wednesday: <every> mercoledì
    thursday: <every> giovedì
    friday: <every> venerdì
    saturday: <every> sabato
texts:
  name: Cron
  minute: Minuto
  hour: Ora
  day: Giorno
  month: Mese
  weekday: Giorno della settimana
  nextRuns: Prossime esecuzioni, in UTC
  never: Non viene mai eseguito
  foreign: cronie lo rifiuta. Qui è letto come fanno altri scheduler, con la domenica come 0.
  backward: cronie ignora un intervallo che va all’indietro. Scrivilo come due intervalli.
  toSeven: cronie legge un intervallo che finisce con 0 come se finisse con 7.
  either: Viene eseguito quando corrisponde il giorno del mese o quello della settimana.
  both: Devono corrispondere sia il giorno del mese sia quello della settimana, perché uno inizia con un asterisco.
  minuteRestarts: Il conteggio riparte ogni ora.
  hourRestarts: Il conteggio riparte ogni giorno.
  dayRestarts: Il conteggio riparte ogni mese.
  monthRestarts: Il conteggio riparte ogni anno.
  weekdayRestarts: Il conteggio riparte ogni settimana.
examples: [cron ogni 5 minuti, crontab ogni lunedì alle 8]
never: [morbo di cron, cron non funziona]
