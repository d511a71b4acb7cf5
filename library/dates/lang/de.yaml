# Model-written.
sentences:
  # Today, or the day beside it.
  - say:
      - '[<what_is>] [das] (datum [von] {near}|{near} datum|(heutige[s]|aktuelle[s]) datum|aktuelles datum heute)'
      - (datum|welcher tag heute|(welcher|welchen) tag (ist es|haben wir)|welches datum haben wir|den wievielten haben wir)
      - <which_day> (ist|war|haben wir|hatten wir) {near}
      - (der wievielte (ist|war)|den wievielten (haben|hatten) wir) {near}
      - was (ist|war|haben wir) {near} für (ein|einen) (tag|wochentag|datum)
    set: { question: day }

  # Any one date.
  - say:
      - <which_day> (ist|wird) {date}
      - was (ist|wird) {date} für ein (tag|wochentag)
      - auf welchen (tag|wochentag) fällt {date}
      - ([welcher] wochentag; {date})
      - wann (ist|sind|haben wir) ({feast} [{year}]|{year} {feast}|{nearYear} jahr {feast})
      - (datum; {feast}) [{year}]
      - '{feastOfYear} [datum|termin|wann]'
      - '[wann (ist|sind)] {feast} {nearYear} jahr'
    set: { question: day }
    sure: true
  - say:
      - (<which_day> war|auf welchen (tag|wochentag) fiel) {past}
      - was war {past} für ein (tag|wochentag)
      - wann (war|waren) ({pastFeast} [{year}]|{year} {pastFeast})
    set: { question: day }
    sure: true

  # A length of time from a date.
  - say:
      - '[<ask>] <length> (ab|nach) [dem] {date}'
      - (<ask> [heute] in|heute in) <length>
      - '[<ask>] {date} (+|plus) <length>'
    set: { question: shift }
    sure: true
  - say:
      - (<ask> [heute] vor|heute vor) <length>
      - '[<ask>] <length> vor [dem] {date}'
      - '[<ask>] {date} (-|−|minus) <length>'
    set: { question: shift, direction: earlier }
    sure: true
  - say: in <length> [datum]
    set: { question: shift, mayBeTitle: true }
  - say: vor <length> [datum]
    set: { question: shift, direction: earlier, mayBeTitle: true }

  # Counting.
  - say:
      - <count> (zwischen {date} und|(von|vom) {date} (bis [zum|zu]|-)) {end}
      - '{date} bis {end} (in {unit}|<many> {unit})'
      - '{unit} {date} bis {end}'
    set: { question: between }
    sure: true
  - say:
      - <count> bis [zum|zu] {until}
      - <count> (bis [zum] (jahresende|ende des jahres)|hat (das|dieses) jahr noch)
      - in wie-vielen {unit} ist {until}
      - (countdown [bis] {until}|{until} countdown)
    set: { question: until }
    sure: true
  - say:
      - <count> seit {since} [vergangen]
      - wie lange ist {since} her
    set: { question: since }
    sure: true
  - say:
      - (wie alt (bin ich|ist man|ist jemand)|alter [berechnen]) [wenn (ich|man)|der] ({past} geboren [bin|ist|wurde]|geboren {past})
      - (alter berechnen {past}|geboren {past} (alter|wie alt))
    set: { question: age }

  # Weeks, months and years.
  - say:
      - '[<what_is>] [die] [aktuelle|heutige] <week> [<now>|diese woche|{date}]'
      - (welche|die wievielte) (<week>|woche) [ist [es]|haben wir] [<now>|diese woche|{date}]
      - welche <week> war {past}
      - in welcher (<week>|woche) (sind wir [<now>|heute]|(ist|liegt) {date})
      - '{date} [welche] <week>'
      - '[wann (ist|war|beginnt)] [die] <week> {week} [/] [{year}] [datum]'
      # `100 kw` is a motor.
      - '[wann (ist|war|beginnt)] [die] {week} (kalenderwoche [{year}]|kw {year})'
    set: { question: week }
  - say: (der wievielte|welcher|wievielter) tag (des jahres|im jahr) [ist] [{date}]
    set: { question: dayOfYear }
  - say: welches jahr (haben wir|ist [es]) [<now>|heute]
    set: { question: year }
  - say: (welchen monat haben wir|welcher monat ist [es]) [<now>|heute]
    set: { question: month }
  - say: '[ist|war|wird] ({year}; [ein] schaltjahr)'
    set: { question: leapYear }
  - say: '[wann ist] [das] nächste[s] schaltjahr|wann ist [wieder] [ein] schaltjahr'
    set: { question: leapYear, direction: later }
  - say: '[wann war] [das] letzte[s] schaltjahr'
    set: { question: leapYear, direction: earlier }
  - say: (<many>|anzahl [der]) tage (hat|hatte|im|in) [der|das] ({month}|{year})
    set: { question: length }
    sure: true

rules:
  many: wie-viel[e]
  week: kalender-woche|kw|wochennummer
  which_day: (welcher|welchen|was für (ein|einen)) (tag|wochentag)|(welches|was für ein) datum
  ask: <which_day> (ist|war|haben wir)|wann (ist|war|sind)|datum
  length: '{span}|{weekdays} <weekdays>'
  # A Werktag may be a Saturday, so it is not here.
  weekdays: arbeitstag[e|en]
  count: ([<many>|anzahl [der]] {unit}|wie lange) [sind es|ist es|dauert es|sind|liegen] [noch]

lists:
  nearYear: { last: letztes, this: dieses, next: nächstes }
  near: { yesterday: gestern, today: heute, tomorrow: morgen }
  unit:
    weekdays: <weekdays>
    days: tage[n]
    weeks: wochen
    months: monate[n]
    years: jahre[n]

texts:
  name: Datum
  today: heute
  comma: ', '
  weekdays: '{count, plural, one {# Arbeitstag} other {# Arbeitstage}}'
  days: '{count, plural, one {# Tag} other {# Tage}}'
  weeks: '{count, plural, one {# Woche} other {# Wochen}}'
  months: '{count, plural, one {# Monat} other {# Monate}}'
  years: '{count, plural, one {# Jahr} other {# Jahre}}'
  # These keep a span in the nominative, where "in" and "vor" would need "Tagen".
  ahead: Noch {span}
  ago: '{span} her'
  before: '{span} vor {date}'
  after: '{span} ab {date}'
  fromTo: '{start} → {end}'
  localFeast: '{feast} ({country})'
  readAs: Gelesen als {date}, nicht als {other}.
  firstNotCounted: Der erste Tag zählt nicht mit.
  holidaysCounted: Feiertage sind nicht abgezogen.
  fromToday: Abstand zu heute
  isoWeek: Kalenderwoche
  dayOfYear: Tag des Jahres
  inDays: In Tagen
  inWeeks: In Wochen
  byCalendar: Nach dem Kalender
  inWeekdays: Montag bis Freitag
  day: Tag {number}
  week: KW {week}
  weekOfYear: KW {week}/{year}
  byIso: 'Nach ISO 8601: Die Woche beginnt am Montag, und KW 1 enthält den ersten Donnerstag des Jahres.'
  isSo: Ja
  isNotSo: Nein
  leap: '{year} ist ein Schaltjahr mit 366 Tagen'
  notLeap: '{year} ist kein Schaltjahr und hat 365 Tage'
  nextLeapYear: Das nächste Schaltjahr
  lastLeapYear: Das letzte Schaltjahr
  leapYearBefore: Schaltjahr davor
  leapYearAfter: Schaltjahr danach

examples:
  kw: { question: week }
  wie viele wochen noch bis ostern 2030: { question: until, unit: weeks, until: { iso: '2030-04-21' } }
  10 arbeitstage vor dem 18.7.2026: { question: shift, direction: earlier, weekdays: 10 }
never: [50 kw, kw in ps, 28 tage später, in 80 tagen um die welt, ostern basteln, 12. woche]
