rules:
  nowish: '<now>|today|exactly'
  current: current|local|exact|correct|actual|present
  clock: time|time of day|date and time|time and date
  what_time: >-
    what [<current>] time (is it|it is|would it be|is)|(<what_is>|how is) [the] [<current>] [<current>] <clock>|what
    [the] [<current>] time is
  there: (in|at|on|for|over in) {zone}
  tz: time-zone[s]
  which: what|which

sentences:
  - '(<what_time>; [<nowish>]; [<there>])'
  - (what|show|display|check) [the] [<current>] time [<nowish>] in {zone} [<nowish>]
  - '<what_time> [<nowish>] {zone} [<nowish>]'
  - '[the] [<current>] [<current>] (<clock>|clock) [<nowish>] <there> [<nowish>]'
  - '[the] [<current>] [<current>] time [<nowish>] {zone} [<nowish>]'
  - "[<what_is>] [the] [<current>] {zone}['s] [<current>] time [<nowish>]"
  - '[<what_is>] [the] (<current> [<current>] time [<nowish>]|time <nowish>|date and time|time and date)'
  - (the time|my time|clock)
  - (do you have|have you [got]|you got|telling me) the [<current>] time
  - what time do you (have|make it)
  - how late is it [<nowish>] <there>
  - what hour is it [<nowish>] [<there>]
  - '[<what_is>] [the] [<current>] (date|day) [<nowish>] in {zone} [<nowish>]'
  - what (date|day) is it [<nowish>] in {zone} [<nowish>]
  - say: '[<current>] utc [<nowish>]'
    set: { zone: { zone: UTC } }
  - say: '[<current>] gmt [<nowish>]'
    set: { zone: { zone: Etc/GMT } }
  - say:
      - '[<what_is>|what|find|search for] [the] [<current>] <tz> [is] [in|of|for] {zone} [is [what]]'
      - "[<what_is>|what|find|search for] [the] {zone}['s] [<current>] <tz> [is [what]]"
      - '[in] <which> <tz> (is|are|does|do|would) [it in|they use in] {zone} [in|on|use|have|follow|be in|fall [in|under]|located [in]]'
      - '[in] (<which>|the) <tz> [that] {zone} (is [in|on]|uses|has|follows)'
      - '{zone} (is|are) (in|on) <which> <tz>'
      - '(in|for) {zone} (<what_is> the <tz>|<which> <tz> is it [in])'
      - what the <tz> is (in|for|of) {zone}
      - is {zone} (in|on) {guess}
      - "if (i'm|i am|you're|you are|we're|we are) in {zone} <which> <tz> (am i|are you|are we|is it) [in]"
      - "<which> <tz> (would i be|am i) in if (i'm|i am|i was|i were) in {zone}"
      - "if (i'm|i am) in {zone} what (is|would) the <tz> [be]"
      - '[the] <tz> (info|information|name|abbreviation) [in|of|for] {zone}'
      - '[<what_is>] my [<current>] <tz>'
      - '[in] <which> <tz> (am i|are we|is this|is it) [<now>] [in|on] [<now>]'
    set: { asks: zone }

texts:
  name: Time
  yours: Your time
  zone: Time zone
  timeNow: Time now
  fromYours: From your time
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: '{length} ahead'
  behind: '{length} behind'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} time zones'
  inUse: In use now in {place}
  several: '{count} different times are kept there.'
  others: Not the one you meant? There is also {places}.
  outOfSeason: This is the time that the region keeps now. {typed} itself is {offset}.

examples:
  time in tokyo: { zone: { zone: Asia/Tokyo } }
  could you tell me what time it is in nice right now: { zone: { zone: Europe/Paris } }
  which time zone does lisbon use: { zone: { zone: Europe/Lisbon }, asks: zone }
  utc now: { zone: { zone: UTC } }
never: [time, time in a bottle, reading time, time warner, what time is the game, is austin in texas]
