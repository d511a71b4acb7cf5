rules:
  here: here|near me|(in|at|for) my (area|location)
  there: (in|at|for|near|on) {place}|<here>
  on: '[on|for] {day}|tonight|this (evening|morning)'
  when: when|what time|at what time
  where_when: '([<there>]; [<on>])'
  both: sun-rise [and|&|/] sun-set|sun-set [and|&|/] sun-rise

lists:
  moment:
    sunrise: sun-rise|sun-up
    sunset: sun-set|sun-down
    both: <both>
    dawn: first light
    dusk: last light
    solarNoon: solar noon
    daylight: day length|length of [the] day|daylight hours|hours of (daylight|sunlight)

sentences:
  # First, so that these words alone are not taken for one of the others.
  - say: ['sun-rise {place}', '{place} sun-rise']
    set: { moment: sunrise, bare: true }
  - say: ['sun-set {place}', '{place} sun-set']
    set: { moment: sunset, bare: true }
  - "[<when> (is|will be)|when's|<what_is>|time[s] (of|for)] [the] {moment} [time[s]] <where_when>"
  - "[<when> (is|will be)|when's|<what_is>] [the] {moment} [time[s]] ({place}; [<on>])"
  - "{place}['s] {moment} [time[s]] [<on>]"
  - "[<when> is|<what_is>] {day}['s] {moment} [time[s]] [<there>]"
  - <when> (was|did) [the] {moment} ([<there>]; [[on] {pastDay}])
  - say: <when> (does|will) the sun (rise|come up) <where_when>
    set: { moment: sunrise }
  - say: <when> (does|will) the sun (set|go down) <where_when>
    set: { moment: sunset }
  - say:
      [
        '[<when> is] (dawn|daybreak) [time] ((in|at) {place}; [<on>])',
        '<when> (is dawn|(does|will) it get light) <where_when>',
      ]
    set: { moment: dawn }
  - say:
      [
        '[<when> is] (dusk|nightfall) [time] ((in|at) {place}; [<on>])',
        '<when> (is dusk|(does|will) it (get|be) dark) <where_when>',
      ]
    set: { moment: dusk }
  - say: how (long is the day|many hours of (daylight|sunlight) [are there]) <where_when>
    set: { moment: daylight }

texts:
  name: Sun
  moment:
    dawn: First light
    sunrise: Sunrise
    solarNoon: Solar noon
    sunset: Sunset
    dusk: Last light
    both: Sunrise and sunset
    daylight: Daylight
  heading: '{moment} in {place}'
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  alwaysDown: The sun stays down all day
  alwaysUp: The sun stays up all day
  neverDark: It stays light all night
  otherDay: The date could also mean {day}.
  others: Not the one you meant? There is also {places}.

examples:
  sunset in lisbon: { moment: sunset, place: Lisbon }
  when does the sun come up tomorrow in oslo: { moment: sunrise, place: Oslo }
  hours of daylight in reykjavik on 21 december: { moment: daylight }
never: [sunrise senior living, sunset boulevard, sunrise florida, tequila sunrise, dawn french]
