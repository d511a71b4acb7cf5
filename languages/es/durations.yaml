# Model-written. ../en/durations.yaml shows the keys.
units:
  days: [d]
  hours: [h, hr, hrs, hs]
  minutes: [m, min, mins]
  seconds: [s, seg, segs]
multiples:
  quincena: [15, days]
  quincenas: [15, days]
  década: [10, years]
  décadas: [10, years]
amounts: { un: 1, una: 1, medio: 0.5, media: 0.5, cuarto de: 0.25, un cuarto de: 0.25, tres cuartos de: 0.75 }
halves: [y media, y medio]
joiners: ['y', con]
