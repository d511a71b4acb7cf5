# Model-written. The units' full and short names come from Intl.
units:
  weeks: [sett]
  days: [gg]
  hours: [h]
  minutes: [m, min]
  seconds: [s, sec]
multiples:
  un'ora: [1, hours]
  mezz'ora: [30, minutes]
  quarto d'ora: [15, minutes]
  quarti d'ora: [15, minutes]
  decennio: [10, years]
  decenni: [10, years]
amounts: { un: 1, una: 1, mezzo: 0.5, mezza: 0.5, mezz: 0.5 }
halves: [e mezzo, e mezza]
joiners: [e]
