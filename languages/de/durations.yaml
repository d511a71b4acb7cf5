# Model-written. The units' full and short names come from Intl.
units:
  years: [Jahren]
  months: [Monaten]
  days: [Tagen, d]
  hours: [h, Std]
  minutes: [m, Min]
  seconds: [s, Sek, sec]
multiples:
  Viertelstunde: [15, minutes]
  Dreiviertelstunde: [45, minutes]
amounts:
  {
    ein: 1,
    eine: 1,
    einen: 1,
    einem: 1,
    einer: 1,
    halbe: 0.5,
    eine halbe: 0.5,
    einer halben: 0.5,
    ein halbes: 0.5,
    einem halben: 0.5,
    einen halben: 0.5,
    eine viertel: 0.25,
    anderthalb: 1.5,
  }
halves: [einhalb, und eine halbe]
joiners: [und]
