# Model-written.
rules:
  nowish: <now>|heute
  clock: uhr-zeit|ortszeit|datum und uhrzeit
  current: aktuelle|genaue|exakte|lokale
  what_time: (wie spät|wie-viel uhr|welche uhrzeit) [ist es|haben wir [es]|ist]
  there: (in|im|auf) {zone}
sentences:
  - (<what_time>) ([<nowish>]; [<there>])
  - '[<what_is>] [die] [<current>] <clock> ([<nowish>]; [<there>|{zone}])'
  - '[die] (<current> zeit ([<nowish>]; [<there>|{zone}])|zeit <there> [<nowish>])'
  - '{zone} [<current>] <clock> [<nowish>]'
  - (welcher tag|welches datum) ist [<nowish>] <there>
  - say:
      - '[<what_is>] [die] zeit-zone [von|in|für] {zone}'
      - '{zone} zeit-zone'
      - (welche zeit-zone (hat|haben|ist|gilt in)|in welcher zeit-zone (liegt|liegen|ist)) {zone}
      - '[<what_is>] meine zeit-zone|in welcher zeit-zone (bin ich|sind wir)|welche zeit-zone haben wir'
    set: { asks: zone }
texts:
  name: Uhrzeit
  yours: Ihre Zeit
  zone: Zeitzone
  timeNow: Uhrzeit
  fromYours: Zu Ihrer Zeit
  length: '{minutes, plural, =0 {{hours} Std.} other {{hours, plural, =0 {} other {# Std. }}{minutes} Min.}}'
  ahead: '{length} voraus'
  behind: '{length} zurück'
  withOffset: '{name} ({offset})'
  cityIn: '{city}, {place}'
  zones: '{count} Zeitzonen'
  inUse: 'Derzeit gültig: {place}'
  several: Dort gelten {count} verschiedene Uhrzeiten.
  others: 'Vielleicht meinten Sie: {places}.'
  outOfSeason: Diese Zeit gilt derzeit in der Region. {typed} selbst ist {offset}.
examples:
  wie spät ist es in new york: { zone: { zone: America/New_York } }
  zeitzone lissabon: { zone: { zone: Europe/Lisbon }, asks: zone }
never: [zeit, die zeit, zeit online, zeit hamburg, uhrzeit englisch, uhrzeit lernen]
