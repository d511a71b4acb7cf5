# Model-written.
forms:
  - '[at] {clock} [{period}]'
  - '[at] ({figures}|{hour} [oclock]) {period}'
  - '[at] {hour} {minute} {period}'
  - '[at] {hour} oclock'
  - '[at] [12] {named}'
  - '[at] {shift} ({named}|{hour} [{period}])'
  - '[at] {minute} [minutes] past ({named}|{hour} [{period}])'
  - '[at] {less} minutes to ({named}|{hour} [{period}])'
named: { noon: 12, midday: 12, midnight: 0 }
periods:
  a.m.: [0, 12]
  p.m.: [12, 24]
  in the morning: [0, 12]
  in the afternoon: [12, 19]
  in the evening: [16, 24]
  at night: [18, 6]
shifts:
  {
    half past: 30,
    quarter past: 15,
    a quarter past: 15,
    quarter after: 15,
    quarter to: -15,
    a quarter to: -15,
  }
