# Model-written. The units' full and short names come from Intl.
units:
  years: [y, yr, yrs]
  months: [mo, mos]
  weeks: [w, wk, wks]
  days: [d]
  hours: [h, hr, hrs]
  minutes: [m, min, mins]
  seconds: [s, sec, secs]
multiples:
  fortnight: [2, weeks]
  fortnights: [2, weeks]
  decade: [10, years]
  decades: [10, years]
amounts:
  {
    a: 1,
    an: 1,
    half: 0.5,
    a half: 0.5,
    half a: 0.5,
    half an: 0.5,
    a half an: 0.5,
    quarter: 0.25,
    a quarter: 0.25,
    quarter of an: 0.25,
    a quarter of an: 0.25,
    three quarters of an: 0.75,
  }
halves: [and a half]
joiners: [and]
