# Model-written.
sentences:
  - was (bedeutet|heißt|macht) [<cron>] {schedule}
  - (<cron>; {schedule}) (bedeutung|erklärung|erklären)
  - <cron> (alle|jede) {interval} [ausführen]
  - <cron> ({period}; [{at}]) [ausführen]
  - say: <cron> (jede minute|minütlich) [ausführen]
    set: { interval: { seconds: 60 } }
  - say: <cron> (jede [volle] stunde|stündlich) [ausführen]
    set: { interval: { seconds: 3600 } }
  - say: <cron> {at} [ausführen]
    set: { period: day }
rules:
  cron: (cron|crontab|cron-job) [ausdruck]
lists:
  period:
    day: jeden tag|jede nacht|täglich|einmal (am|pro) tag
    weekday: wochentags|montag bis freitag|an wochentagen
    weekend: (am|jedes) wochenende
    month: jeden monat|monatlich|einmal (im|pro) monat
    year: jedes jahr|jährlich|einmal (im|pro) jahr
    sunday: jeden sonntag|sonntags|wöchentlich|jede woche|einmal (die|pro) woche
    monday: jeden montag|montags
    tuesday: jeden dienstag|dienstags
    wednesday: jeden mittwoch|mittwochs
    thursday: jeden donnerstag|donnerstags
    friday: jeden freitag|freitags
    saturday: jeden samstag|samstags
texts:
  name: Cron
  minute: Minute
  hour: Stunde
  day: Tag
  month: Monat
  weekday: Wochentag
  nextRuns: Nächste Ausführungen, in UTC
  never: Läuft nie
  foreign: cronie lehnt das ab. Hier wird es gelesen wie von anderen Schedulern, mit Sonntag als 0.
  backward: cronie ignoriert einen Bereich, der rückwärts läuft. Schreiben Sie ihn als zwei Bereiche.
  toSeven: cronie liest einen Bereich, der mit 0 endet, als ende er mit 7.
  either: Läuft, wenn der Tag oder der Wochentag passt.
  both: Tag und Wochentag müssen beide passen, da eines der Felder mit einem Stern beginnt.
  minuteRestarts: Die Zählung beginnt jede Stunde neu.
  hourRestarts: Die Zählung beginnt jeden Tag neu.
  dayRestarts: Die Zählung beginnt jeden Monat neu.
  monthRestarts: Die Zählung beginnt jedes Jahr neu.
  weekdayRestarts: Die Zählung beginnt jede Woche neu.
examples:
  cronjob alle 5 minuten: { interval: { seconds: 300 } }
  crontab jeden montag um 9 uhr: { period: monday, at: { hour: 9 } }
never: [cronjob einrichten, cronjob läuft nicht]
