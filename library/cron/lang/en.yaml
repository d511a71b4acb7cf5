sentences:
  - '[explain|<what_is>|what does|when does] (<cron>; {schedule}) [mean|meaning|do|run]'
  - '[explain|what does] {schedule} [mean] in <cron>'
  - (explain {schedule}|what does {schedule} mean)
  - <write> <every> {interval}
  - <write> ({period}; [{at}])
  - say: <write> (<every> minute|minutely)
    set: { interval: { seconds: 60 } }
  - say: <write> (<every> hour|hourly)
    set: { interval: { seconds: 3600 } }
  - say: <write> [every] {at}
    set: { period: day }

rules:
  cron: (cron|crontab|cron-job) [expression|schedule|syntax]
  write: '[run|schedule] [<a>] <cron> [for|to run|that runs|run]'
  every: every|each|once (<a>|per|every)|on

lists:
  period:
    day: <every> (day|night)|daily|nightly
    weekday: <every> weekday[s]|weekdays [only]
    weekend: <every> weekend[s]|weekends [only]
    month: <every> month|monthly
    year: <every> year|yearly|annually
    sunday: <every> (sunday[s]|week)|weekly
    monday: <every> monday[s]
    tuesday: <every> tuesday[s]
    wednesday: <every> wednesday[s]
    thursday: <every> thursday[s]
    friday: <every> friday[s]
    saturday: <every> saturday[s]

texts:
  name: Cron
  minute: Minute
  hour: Hour
  day: Day
  month: Month
  weekday: Weekday
  nextRuns: Next runs, by a clock in UTC
  never: It never runs
  foreign: cronie rejects this. It is read here as other schedulers read it, with Sunday as 0.
  backward: cronie takes nothing from a range that runs backwards. Write it as two ranges.
  toSeven: cronie reads a range that ends in 0 as one that ends in 7.
  either: It runs when either the day or the weekday fits.
  both: Both the day and the weekday must fit, as one of them starts with a star.
  minuteRestarts: The count starts again each hour.
  hourRestarts: The count starts again each day.
  dayRestarts: The count starts again each month.
  monthRestarts: The count starts again each year.
  weekdayRestarts: The count starts again each week.

examples:
  cron 0 0 1 1 *: {}
  cron job every six hours: { interval: { seconds: 21600 } }
  crontab every monday at 9am: { period: monday, at: { hour: 9 } }
never: [cron, cron job not running, cron every 7 minutes]
