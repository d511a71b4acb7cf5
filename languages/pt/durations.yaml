# Model-written. ../en/durations.yaml has the same keys.
units:
  weeks: [sem]
  days: [d]
  hours: [h, hr, hrs, hs]
  minutes: [m, min, mins]
  seconds: [s, seg, segs]
multiples:
  década: [10, years]
  décadas: [10, years]
amounts: { um: 1, uma: 1, meio: 0.5, meia: 0.5, um quarto de: 0.25, três quartos de: 0.75 }
halves: [e meia, e meio]
joiners: [e]
