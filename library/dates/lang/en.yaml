sentences:
  # Today, or the day beside it.
  - say:
      - '[<what_is>] [the] ({near} [full] date|current date [today]|[full] date [for|of] {near}|date <now>|day today)'
      - '[<what_is>] the [full] date'
      - <what_is> (the <day>|{near})
      - <what_is> (the current|{near}) <day>
      - (what|which) <day> (is it|it is|are we on) [<now>]
      - what (the|the current|{near}) <day> (is|will be) [<now>]
      - what (will|would) {near} date be
      - ({near} date|the date [{near}]) is what
      - do you have the date
    set: { question: day }

  # Any one date.
  - say:
      - <which_day> [for|of|on] {date}
      - '{date} <which_day>'
      - <day> (of|for) {date}
      - '[the] (day of [the] week|weekday) [for|of|on] {date}'
      - '{date} (day of [the] week|weekday|[is|(is|falls|lands|comes) on] (what|which) <day>)'
      - '[on] (what|which) <day> (is|does|will) {date} [be|fall|land] [on] [[in] {year}]'
      - what <day> {date} (is|will be|falls on)
      - (when is|when's|when does|when will) {feast} [be|fall] [[in] {year}]
      - '{feast} date[s] [[in|for] {year}]'
      - '{feastOfYear}'
      - '{feast} {nearYear} year'
    set: { question: day }
    sure: true
  # `what day was 9/11` means one year, and we cannot tell which.
  - say:
      - '[on] (what|which) <day> (was [it]|did) {past} [fall|land] [on] [[in] {year}]'
      - '[on] (when|(what|which) <day>) (was|did) {pastFeast} [fall|land] [on] [[in] {year}]'
      - what was the <day> [on] {past}
      - '{past} was what <day>'
    set: { question: day }
    sure: false

  # A length of time from a date.
  - say:
      - '[<ask>] <length> (from|after) {date} [<which_day>]'
      - (<ask> <hence>|<hence> <which_day>)
      - '[<ask>] {date} (+|plus) <length>'
      - add <length> to {date}
    set: { question: shift }
    sure: true
  - say:
      - <ask> <length> (ago [today]|(before|prior to) {date})
      - '[<ask>] {date} (-|−|minus) <length>'
      - subtract <length> from {date}
    set: { question: shift, direction: earlier }
    sure: true
  - say: <length> (ago [[from] today]|(before|prior to) {date})
    set: { question: shift, direction: earlier, mayBeTitle: true }
    sure: true

  - say: in <length>
    set: { question: shift, mayBeTitle: true }

  # Counting.
  - say:
      - <count> (between|from) {date} (and|to|until|till|through|-) {end}
      - '[<what_is> the] difference [in {unit}] between {date} and {end}'
      - '{date} to {end} (in {unit}|[is] how many {unit})'
    set: { question: between }
    sure: true
  - say:
      - <count> (until|till|til|before) {until}
      - ([how many [more]] {unit}|how long) [left|to go] to {until}
      - <count> (until|till|til|to) [the] end of [the|this] year
      - '[how many] {unit} [are] (left|remaining) [in|of] (the year|{year})'
      - how (far away|many {unit} away) is {until}
      - (count-down (to|until) {until}|{until} count-down)
    set: { question: until }
    sure: true
  - say:
      - <count> (since|ago (was|is)) {since}
      - how many {unit} from {since}
    set: { question: since }
    sure: true
  - say: (how old [am i|are you|is (he|she|someone|a person)|would (i|you|someone) be]|[my] age [of (someone|a person)]) [if] [i was|you were|he was|she was|they were] born {past}
    set: { question: age }

  # Weeks, months and years.
  - say:
      - '[<what_is>] [the] [current] [iso] (week number|calendar week|week of the year) [[of|for] {date}]'
      - '[<what_is>] [the] current week'
      - (what|which) [calendar|iso] week [number|of the year] (is it|is this|it is|are we (in|on)) [<now>|today]
      - (what|which) [calendar|iso] week [number|of the year] (is {date}|was {past})
      # `week 12` alone may be of a season or a pregnancy.
      - '[when is|dates of] [calendar|iso] week {week} [of|in] {year}'
      - ((when is|dates of) [calendar|iso]|calendar|iso) week {week}
    set: { question: week }
  - say: '[what|which|<what_is> the] day [number] of [the] year [is it|is] [{date}]'
    set: { question: dayOfYear }
  - say: (what|which) year (is it|is this|it is|are we in) [<now>|today]|[<what_is> the] current year
    set: { question: year }
  - say: (what|which) month (is it|is this|it is|are we in) [<now>|today]|<what_is> the current month
    set: { question: month }
  - say:
      - '[is|was|will] {year} [be] [a] leap year'
      - is (it|this) a leap year [[in] {year}]
      - leap year {year}
    set: { question: leapYear }
  - say: "[when is|when's|<what_is>] [the] next leap year"
    set: { question: leapYear, direction: later }
  - say: '[when was] [the] (last|previous) leap year'
    set: { question: leapYear, direction: earlier }
  - say:
      - '[how many|number of] days [are [there]|were [there]] in ({month}|{year})'
      - how many days (does|did|will) ({month}|{year}) have
    set: { question: length }
    sure: true

rules:
  day: date|full date|day [of [the] (week|month)]|weekday|month and day|day and date
  which_day: >-
    (what|which) <day> (is it [going to be|gonna be]|it is|will it be|it will be|would it be)
    |<what_is> the <day> [going to be]|what will (the <day> be|be the <day>)|what the <day> (is|will be)|the date
  ask: <which_day>|(what|which) <day> (is|was [it]|will be)|what was the <day>|<what_is>|when (is|was|will it be)|date
  hence: (in|after) [another] <length> [time|from (now|today)]
  length: '{span}|{weekdays} <weekdays>'
  weekdays: (business|working|work) day[s]|weekday[s]|workday[s]
  count: >-
    ([how many [more]|[the] number of|count [the]] {unit}|how long|how much (time|longer)|time)
    [are there|are|is it|is there|has it been|have passed|has passed|do (i|we) have] [left|remaining|to go]

lists:
  nearYear: { last: last, this: this, next: next }
  near:
    yesterday: yesterday['s]
    today: today['s]
    tomorrow: tomorrow['s]
  unit:
    weekdays: <weekdays>
    days: day[s]|sleeps
    weeks: week[s]
    months: month[s]
    years: year[s]

texts:
  name: Date
  today: today
  comma: ', '
  weekdays: '{count, plural, one {# weekday} other {# weekdays}}'
  days: '{count, plural, one {# day} other {# days}}'
  weeks: '{count, plural, one {# week} other {# weeks}}'
  months: '{count, plural, one {# month} other {# months}}'
  years: '{count, plural, one {# year} other {# years}}'
  ahead: In {span}
  ago: '{span} ago'
  before: '{span} before {date}'
  after: '{span} after {date}'
  fromTo: From {start} to {end}
  localFeast: '{feast} ({country})'
  readAs: Read as {date}, not {other}.
  firstNotCounted: The first date is not counted.
  holidaysCounted: Public holidays are not taken out.
  fromToday: From today
  isoWeek: ISO week
  dayOfYear: Day of the year
  inDays: In days
  inWeeks: In weeks
  byCalendar: By the calendar
  inWeekdays: Monday to Friday
  day: Day {number}
  week: Week {week}
  weekOfYear: Week {week} of {year}
  byIso: 'By ISO 8601: weeks start on Monday, and week 1 has the year’s first Thursday.'
  isSo: 'Yes'
  isNotSo: 'No'
  leap: '{year} is a leap year: it has 366 days'
  notLeap: '{year} is not a leap year: it has 365 days'
  nextLeapYear: The next leap year
  lastLeapYear: The last leap year
  leapYearBefore: Leap year before
  leapYearAfter: Leap year after

examples:
  what is the date tomorrow: { question: day }
  how many weeks until easter 2030: { question: until, unit: weeks, until: { iso: '2030-04-21' } }
  10 business days before 2026-07-18: { question: shift, direction: earlier, weekdays: 10 }
never: [9/11, 28 days later, date night, date tonight, the day after tomorrow, week 12, halloween 1978]
