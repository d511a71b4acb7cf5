rules:
  on: '[on] {day}'
  ask: convert [the time]|what time (is|will be|would be)|when is|<what_is> [the time]
  at: '([at] {time}; [<on>])'
  source: '[in|from] {from}'
  to: to|in|into|is|as|vs|versus|=|-\>|→|is what [time] [in]|would be what [time] in
  difference: time [zone] difference|time-zone difference|difference in time|hour[s] difference
  what_time: what time (is it|will it be|would it be)|what (is|will be) the time
  versus: and|to|vs|versus

sentences:
  # A time and two zones leave no doubt about any of them.
  - say:
      - '[<ask>] <at> <source> ([<on>]; <to> {to})'
      - '[<ask>] {from} <at> ([<on>]; <to> {to})'
    sure: true
  - '[<ask>] {figures} {from} ([<on>]; <to> {to})'
  - "[if|when] (it's|it is) <at> <source> [<on>] <what_time> [in] {to}"
  - "<what_time> in {to} ((if|when) (it's|it is)|at) <at> <source> [<on>]"
  - <what_time> in {to} (if|when) [the time in] {from} is <at> [<on>]
  - '(what time|when|what) was ([at] {time}; [[on] {pastDay}]) <source> ([[on] {pastDay}]; <to> {to})'
  # With one zone, the other is the reader's.
  - '[<ask>] <at> (in|at) {from} [<on>]'
  - '[<ask>] <at> to {to} [<on>]'
  - '[<ask>] {zoned}'
  - say: '[<ask>] (noon|midday) {from} [<on>]'
    set: { time: { hour: 12, minute: 0, second: 0 } }
  - say: '[<ask>] midnight {from} [<on>]'
    set: { time: { hour: 0, minute: 0, second: 0 } }
  # The difference
  - '[<what_is>] [the] <difference> [between|from|of|in|for] {from} <versus> {to} [time-zones] [<on>]'
  - '[<what_is>] [the] <difference> [in|with|to|for|from] {to} [<on>]'
  - '{from} [<versus>] {to} <difference>'
  - '{to} <difference>'
  - how (many hours|far) (ahead|behind|ahead or behind) is {to} [(of|from|than|to) {from}]
  - how (much (later|earlier)|many hours [of] difference) is [it in] {to} (than|from) [in] {from}
  - '[<what_is>] [the] time [now] in {to} compared (to|with) {from}'
  - convert [the] [current] time from {from} to {to}
  - how (many hours|far) is {to} (ahead of|behind) {from}
  - '[convert] {from} time (to|vs|versus) {to}'
  - say: '[convert] {from} (to|vs|versus) {to} [converter|conversion|<on>]'
    set: { loose: true }
  - say: '[convert] {from} (to|vs|versus) {to} time [zone] [converter|conversion]'
    set: { loose: true }
    sure: true

texts:
  name: Time zones
  yours: Your time
  cityIn: '{city}, {place}'
  converted: '{time} {from} → {to}'
  later: '{days, plural, one {the next day} other {# days later}}'
  earlier: '{days, plural, one {the day before} other {# days before}}'
  compared: '{to}, compared with {from}'
  same: No difference
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  ahead: ahead
  behind: behind
  slider: Time of day
  shared: 'Working hours in common: {first}, which is {second}.'
  noShared: No working hours in common.
  asTyped: 'This takes {typed} as typed. By {kept}, which the region keeps that day: {result}.'
  asKept: 'This takes {typed} as {kept}, which the region keeps that day. By {typed} itself: {result}.'
  noSuchTime: No such time
  skipped: The clocks there go forward past {time} on {day}.
  repeated: The clocks show {time} twice on that day. The answer was for the first.
  otherDay: The date could also mean {day}.
  others: Not the one you meant? There is also {places}.

examples:
  3pm utc to jst: { time: { hour: 15 }, from: { zone: UTC }, to: { zone: Asia/Tokyo } }
  when it is 9am in london what time is it in sydney: { to: { zone: Australia/Sydney } }
  how many hours ahead is tokyo from lima: { from: { zone: America/Lima }, to: { zone: Asia/Tokyo } }
  how much later is new york than denver: { to: { zone: America/New_York } }
  it is 6pm in rome what time is it in lima: { time: { hour: 18 } }
  1500 utc to pacific time: { figures: { hour: 15 } }
never: ['john 3:16', '3:10 to yuma', midnight in paris, 5pm to 9pm, london to paris, london to paris time]
