# Model-written.
sentences:
  - (que (signifie|veut dire)|expliquer) [<cron>] {schedule}
  - <cron> {schedule} (signification|explication)
  - <cron> (toutes|tous) les {interval}
  - <cron> ({period}; [{at}])
  - say: <cron> (toutes les minutes|chaque minute)
    set: { interval: { seconds: 60 } }
  - say: <cron> (toutes les heures|chaque heure)
    set: { interval: { seconds: 3600 } }
rules:
  cron: '[tâche|expression] (cron|crontab)'
  every: chaque|tous les|le
lists:
  period:
    day: <every> jour[s]
    weekday: en semaine|du lundi au vendredi
    weekend: <every> (week-end|week-ends)
    month: <every> mois
    year: tous les ans|chaque année
    sunday: <every> dimanche[s]|toutes les semaines
    monday: <every> lundi[s]
    tuesday: <every> mardi[s]
    wednesday: <every> mercredi[s]
    thursday: <every> jeudi[s]
    friday: <every> vendredi[s]
    saturday: <every> samedi[s]
texts:
  name: Cron
  minute: Minute
  hour: Heure
  day: Jour
  month: Mois
  weekday: Jour de semaine
  nextRuns: Prochaines exécutions, en UTC
  never: Ne s’exécute jamais
  foreign: cronie refuse cette expression. Elle est lue ici comme d’autres planificateurs la lisent, avec 0 pour dimanche.
  backward: cronie ignore une plage écrite à l’envers. Écrivez-la en deux plages.
  toSeven: cronie lit une plage qui finit par 0 comme si elle finissait par 7.
  either: S’exécute quand le jour du mois ou le jour de la semaine correspond.
  both: Le jour du mois et celui de la semaine doivent correspondre, car l’un des deux commence par une étoile.
  minuteRestarts: Le compte repart à chaque heure.
  hourRestarts: Le compte repart chaque jour.
  dayRestarts: Le compte repart chaque mois.
  monthRestarts: Le compte repart chaque année.
  weekdayRestarts: Le compte repart chaque semaine.
examples: [cron toutes les 5 minutes, crontab tous les lundis à 9h]
never: [tâche cron, cron ne fonctionne pas]
