sentences:
  - '[<want>] [<a>|the|my] [new] [online] ([{length}]; <timer>) [online|set|going]'
  - '[<want>] [<a>|the|my] [new] [online] <timer> [set|going|on] [for me] (for|of|to [go off in|ring in]) {length} [from now|starting now]'
  - '[<want>] [<a>|the] ({length} count-down|count-down [for|of] {length})'
  - '[start] (count|counting) down (from|for) {length}'
  - '[<want>] [<a>|the] ({length} alarm|alarm (for|in) {length} [from now])'
  - '((wake|alert|remind|notify) me [up]|let me know) (in|after) {length}'
  - '(tell me|let me know) when {length} (is up|are up|has passed|have passed)'
  - time me for {length}

rules:
  want: (set [up]|start|begin|make|create|run|get|have|open|put [on]|need|want) [me]
  timer: '[count-down] timer'

texts:
  name: Timer
  hours: Hours
  minutes: Minutes
  seconds: Seconds
  start: Start
  pause: Pause
  resume: Resume
  reset: Reset
  up: Time is up

examples:
  i need a 7 minute timer: { length: { seconds: 420 } }
  set a timer for an hour and a half: { length: { seconds: 5400 } }
  countdown 1h30: { length: { seconds: 5400 } }
never: [timer switch, countdown, timer 555, egg timer repair, 30 day countdown]
