sentences:
  - '[start|open|run] [<a>|the|my] [online] stop-watch [online|timer|with laps]'
  - '[online] (lap|count-up) timer [online]'

texts:
  name: Stopwatch
  start: Start
  stop: Stop
  resume: Resume
  reset: Reset
  lap: Lap
  laps: Laps
  lapTime: 'Lap {number}: {time}'

examples: [stopwatch, start a stop watch]
never: [stopwatch python, best stopwatch]
