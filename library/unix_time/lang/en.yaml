sentences:
  - '[<what_is>|get] [the] [current] <unix_time> [<now>|today|converter]'
  - '[<what_is>|get] [the] (current <name>|<name> <now>)'
  - say:
      - '[<convert>] [the] (<unix_time>; {digits} [from|in]) [<to_date>]'
      - '[<convert>] [the] (<unix_time>; [of|for|at] <moment> [to|in|as|into] [<a>])'
    set: { saysTime: true }
  - '[<convert>] [the] (<name>; {digits} [from|in]) [<to_date>]'
  - '[<convert>] [the] (<name>; [of|for|at] <moment> [to|in|as|into] [<a>])'

rules:
  unix_time: (unix [epoch]|posix|epoch) (time|time-stamp)|unixtime
  name: unix [epoch]|epoch|time-stamp
  convert: convert|<what_is>|what (date|time) is
  to_date: (to|in|as|into) [<a>] (date [and time|time]|datetime|time|utc|human [readable] [date|time])
  moment: ({iso}|{date} [{time}]) [utc|gmt]

texts:
  name: Unix time
  seconds: Unix time {digits}, in seconds
  milliseconds: Unix time {digits}, in milliseconds
  microseconds: Unix time {digits}, in microseconds
  yours: Your time ({offset})
  of: Unix time of {time} UTC
  inMilliseconds: In milliseconds
  iso: ISO 8601
  orElse: The date could also mean {time}.

examples:
  1234567890 epoch: { digits: '1234567890' }
  2024-01-01 to epoch: { date: { iso: '2024-01-01' } }
never: [unix, unix 101, epoch times, epoch 2024, timestamp]
