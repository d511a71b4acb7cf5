# Model-written.
sentences:
  - '[<what_is>] [<the>] ([aktuelle[r]] <unix_time> [<now>|umrechnen]|aktuelle[r] zeitstempel)'
  - say:
      - (<unix_time>; {digits}) [in datum] [umrechnen|umwandeln]
      - (<unix_time> [von|vom|für] <moment>|<moment> (in|als) (<unix_time>|timestamp)) [umrechnen|umwandeln]
    set: { saysTime: true }
  - ((zeitstempel|timestamp); {digits}) [in datum] [umrechnen|umwandeln]
rules:
  unix_time: unix-zeit|unix-zeitstempel|unix-timestamp
  moment: ({iso}|{date} [{time}]) [utc]
texts:
  name: Unixzeit
  seconds: Unixzeit {digits}, in Sekunden
  milliseconds: Unixzeit {digits}, in Millisekunden
  microseconds: Unixzeit {digits}, in Mikrosekunden
  yours: Ihre Zeit ({offset})
  of: Unixzeit für {time} UTC
  inMilliseconds: In Millisekunden
  iso: ISO 8601
  orElse: Gemeint sein könnte auch {time}.
examples:
  unixzeit 1234567890 umrechnen: { digits: '1234567890' }
  1.1.2024 in unixzeit: { date: { iso: '2024-01-01' } }
never: [zeitstempel, zeitstempel 2024]
