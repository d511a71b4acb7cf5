# Model-written.
# The units' full and short names come from Intl.
units:
  years: [année, années]
  weeks: [sem]
  days: [j, jrs, journée, journées]
  hours: [h, hr, hrs]
  minutes: [m, mn, min, mins]
  seconds: [s, sec]
multiples:
  quart d’heure: [15, minutes]
  quarts d’heure: [15, minutes]
  trimestre: [3, months]
  trimestres: [3, months]
amounts: { demi: 0.5, un demi: 0.5, une demi: 0.5, une demie: 0.5 }
halves: [et demi, et demie]
joiners: [et]
