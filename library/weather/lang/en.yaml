# Model-written. `tense: future` makes a sentence with no day mean the rest of today, and `next` the coming week.
# A `vague` sentence is not taken to be about the weather if its place is a country, nor one with `mayBeANoun`
# if it is a small town.
sentences:
  - sure: false
    say:
      - '[<ask>] [the] [<dated>] [<fresh>] <weather> [<like>] <anywhere>'
      - '[<ask>] [the] [<dated>] [<fresh>] {place}[<s>] [<dated>] [<fresh>] <weather> [<like>] <anytime>'
      - '{day} {place} <weather>'
      - '[<ask>] [the] <weather> <at> {place} (<like>|<dated> forecast|forecast) <anytime>'
      - (what|how) (will|does) [the] [<dated>] (<weather>|forecast) (be|look) [like] <anywhere>
      - <when> (<what_is>|how is|how's) the <weather> [<like>] [<in>]
      - (what|how) will be the <weather> [like] <tail>
      - is the weather [<like>] <fine> <inside>
      - (<will_it> be|is it) <fine> (<when>; [<in>])
      - (what|how) will the <weather> <at> {place} be [like] <anytime>
      - (what|how) [the] <weather> (is|will be|is going to be) [like] <tail>
      - what [kind of] weather (is there|is it|are we having|(should|can) (i|we) expect|will (we|i) (have|get)) <tail>
      - (how is it|how's it|(what is it|what's it) (like|doing)) (outside|out) <tail>
      - '[<ask>] [the] (<dated>|<fresh>) forecast <anywhere>'
      - <ask> [the] forecast [<like>] <tail>
      - '[the] forecast (<in>; [<when>]; [<scale>])'
      - '[the] forecast <when> [<at> {place}]'
      - '[<ask>] [the] {place} [weather] <dated> forecast <anytime>'
      - <ask> [the] [current|atmospheric] conditions [like] <in> <anytime>
  - sure: false
    set: { vague: true }
    say:
      - '[<ask>] [the] {place} forecast <anytime>'
      - '[the] forecast [for] {place} <anytime>'

  - sure: false
    set: { about: temperature }
    say:
      - (<ask> [the] [<dated>] [<fresh>]|[the] (<dated>|current|outside|outdoor|local)) <temperature> [<like>] <inside>
      - '[the] <temperature> (<in>; [<when>]; [<scale>])'
      - '[the] <temperature> <when> [<scale>]'
      - how <hot> is {day} [<in>] [<scale>]
      - (how <hot> is it|is it <hot>|what temperature is it|how many degrees is it) <inside>
  - sure: false
    set: { about: temperature, vague: true }
    say:
      - '[<what_is>] [the] [current] {place} [current] <temperature> <anytime>'
      - '[current] <temperature> {place} <anytime>'
  - set: { about: temperature, tense: future }
    say:
      - what will the <temperature> be [like] <inside>
      - what will be the <temperature> <inside>
      - how <hot> <will_it> (be|get) <inside>
      - (<need> <warm_clothes>|should i (wear|bring|take) <warm_clothes>) (<when>; [<in>])
      - <will_it> (be|get) <hot> <inside>
  - set: { about: high, tense: future }
    say:
      - <ask> (the|<dated>) <high> [<like>] <inside>
      - what will the <high> be <inside>
      - (<dated> (high|max) <temperature>|(high|max) <temperature> <when>) [<in>]
      - <will_it> (get|be|go) (over|above) {degrees} degrees <inside>
  - set: { about: low, tense: future }
    say:
      - <ask> (the|<dated>) <low> [<like>] <inside>
      - the <low> <when> [<in>]
      - what will the <low> be <inside>
      - (<dated> (low|min) <temperature>|(low|min) <temperature> <when>) [<in>]
      - <will_it> (get|be|go|drop) (under|below) ({degrees} degrees|zero|freezing) <inside>
      - (<will_it> freeze|will there be [a] frost) (<when>; [<in>])

  - is it [still|currently] {fall} <inside>
  - set: { tense: future }
    say:
      - <will_it> [be] {fall} [later] <inside>
      - (will there be|is there [going to be]|are we (getting|expecting)|will we (get|have)) [any] {fall} (<when>; [<in>])
      - '[<ask>] [the|any] [highest] (chance[s]|probability|likelihood) of {fall} <tail>'
      - how much {fall} (will (we|i) (get|have|be getting)|are we (getting|going to get)|will (fall|there be)|is (expected|forecast)) <inside>
      - how much <will_it> {fall} <inside>
      - '{fall} (<when>; [<in>])'
      - is [there] [any] {fall} (expected|forecast|predicted|in the forecast) <tail>
  - set: { fall: rain, tense: future }
    say: (<need>|should i (bring|take|carry|wear|pack)) [<a>|my] (umbrella|rain-coat|rain jacket) [with me] <inside>
  - set: { tense: next }
    sure: false
    say:
      - when [is the next time] <will_it> [next|start [to]] {fall} [again|next] <inside>
      - (when is|when's) the next ({fall} [chance]|chance of {fall}) <inside>
      - '{fall} forecast <anywhere>'
      - '{place} {fall} forecast <anytime>'

  - set: { about: wind }
    sure: false
    say:
      - (is it windy|how windy is it|how (strong|fast) is the wind [blowing]) <inside>
      - <ask> [the] [current] wind [speed] [like] (<in>; [<when>]; [<scale>])
      - '[<ask>] [the] [current] wind [speed] [like] <when> [<in>]'
      - '[current] wind (speed|forecast) [in|at|for] {place} <anytime>'
      - '{place} wind (speed|forecast) <anytime>'
  - set: { about: wind, tense: future }
    say: (<will_it> (be|get) windy|how windy <will_it> (be|get)) <inside>
  - set: { about: sky }
    say: is it <sky> [or <sky>] <inside>
  - set: { about: sky, tense: future }
    say: <will_it> be <sky> [or <sky>] <inside>

rules:
  ask: <what_is>|what s|how is|how's|check [on]|show|display|confirm|[what can you tell me] about|(info|information|a rundown|an update) (on|of|about)
  weather: weather [forecast[s]|forcast|report[s]|update|condition[s]|status|details|outlook|situation|prediction]|forecast for the weather
  temperature: temperature[s]|temp[s]
  high: (high|highest|max|maximum) [<temperature>]
  low: (low|lowest|min|minimum) [<temperature>]
  hot: hot|cold|warm|chilly|freezing
  fine: nice|good|bad|fine
  need: ((do|will) i|am i (going to|gonna)) (need [to (bring|take|carry|wear)]|have to (bring|take|carry|wear))
  warm_clothes: '[<a>|my] ([warm|heavy|light|winter] (coat|jacket)|sweater|scarf|gloves|warm clothes)'
  sky: sunny|cloudy|foggy|overcast
  s: "'s"
  fresh: current|local|latest|live|hourly|daily|weekly|extended|predicted|expected
  dated: '{day}[<s>]|[this] {span}[<s>]|[next] {days} day[s]'
  like: like|looking [like]|(going to|gonna|supposed to|suppose to|predicted to|expected to) be [like]
  will_it: will it|is it (going to|gonna|supposed to|likely to|expected to)|[if|whether] (it will|(it is|it's) (going to|gonna|supposed to|suppose to))
  at: in|at|for|of|near|around
  here: here|local|outside|outdoors|out|near me|(in|for|at) my (area|location|city|town)
  in: (in|at|near|around) ({place} [area]|{point})|<here>
  # `on` is written out, or `paris on friday` would be in Ontario.
  when: >-
    [for] <now>|[for|on] {day} [[in the] {part}]|[for] this {part}|[for|of|on|over|at|during] [the|this] {span}|
    [for|in|over] [the] [next] {days} day[s]
  scale: '[in] [degrees] {scale}'
  anytime: ([<when>]; [<scale>])
  inside: ([<in>]; [<when>]; [<scale>])
  tail: ([<in>|for {place}]; [<when>]; [<scale>])
  anywhere: ([<in>|[for|of] {place}]; [<when>]; [<scale>])

lists:
  span:
    tonight: tonight|overnight
    weekend: week-end
    week: week[s]|week ahead|coming (days|week)|next few days|the next week
  fall:
    rain: rain|raining|rainy|showers
    snow: snow|snowing|snowy|snowfall
  scale:
    celsius: celsius|centigrade|celcius
    fahrenheit: fahrenheit

texts:
  name: Weather
  source: Data from MET Norway
  # What the card searches for when the reader chooses a place.
  query: weather in {place}
  prompt: Weather where you are
  hint: Name a place, as in “weather in Lisbon”.
  field: Town or city
  go: Show
  locate: Use my location
  change: Change place
  forget: Forget my place
  remembers: This browser will remember your choice.
  status:
    loading: Getting the forecast…
    locating: Finding your location…
    not_found: No forecast was found for that place. Check the name, or add its country.
    no_position: Your browser gave no location. Type a place instead.
    unavailable: The forecast for your place is not available now.
  near: Near {place}
  other_places: 'You may have meant: {places}.'
  other_day: You may have meant {date}.
  today: Today
  rest_of_today: The rest of today
  part: '{date}, {part, select, morning {morning} afternoon {afternoon} evening {evening} other {overnight}}'
  next_hours: Next 24 hours
  chart: '{what} · {when}'
  scale: Unit of temperature
  temperature: Temperature
  high: High
  low: Low
  high_and_low: High and low
  wind: Wind
  up_to: Up to {speed}
  humidity: Humidity
  precipitation: Precipitation
  to_midnight: Precipitation to come today
  as_water: Precipitation, as water
  from: From about
  falls: Yes, {fall, select, snow {snow} other {rain}} is forecast
  dry: No {fall, select, snow {snow} other {rain}} is forecast
  falls_now: Yes, {fall, select, snow {snow} other {rain}} is forecast now
  dry_now: No {fall, select, snow {snow} other {rain}} is forecast now
  falls_from: '{fall, select, snow {Snow} other {Rain}} from about {time}'
  units:
    degrees: '{value, number}°'
    celsius: '{value, number}°C'
    fahrenheit: '{value, number}°F'
    kmh: '{value, number} km/h'
    mph: '{value, number} mph'
    mm: '{value, number} mm'
    inches: '{value, number} in'
    percent: '{value, number}%'
  sky:
    clearsky: Clear
    fair: Mostly clear
    partlycloudy: Partly cloudy
    cloudy: Cloudy
    fog: Fog
    rain: '{strength, select, light {Light rain} heavy {Heavy rain} other {Rain}}'
    sleet: '{strength, select, light {Light sleet} heavy {Heavy sleet} other {Sleet}}'
    snow: '{strength, select, light {Light snow} heavy {Heavy snow} other {Snow}}'
    rainshowers: '{strength, select, light {Light rain} heavy {Heavy rain} other {Rain}} showers'
    sleetshowers: '{strength, select, light {Light sleet} heavy {Heavy sleet} other {Sleet}} showers'
    snowshowers: '{strength, select, light {Light snow} heavy {Heavy snow} other {Snow}} showers'
    thunder: '{fall} and thunder'

examples:
  will it rain tomorrow in leeds: { place: Leeds, fall: rain }
  oslo weather this weekend: { place: Oslo, span: weekend }
  how windy is it in wellington: { about: wind }
  do i need a coat tomorrow: { about: temperature }
  should i take an umbrella: { fall: rain }
  is it going to rain later: { fall: rain }
  weather: { place: null }
never: [weather channel, under the weather, nice weather, china forecast, temperature for salmon, purple rain]
