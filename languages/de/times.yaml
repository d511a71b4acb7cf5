# Model-written.
forms:
  - '[um] {clock} [Uhr] [{period}]'
  - '[um] ({figures} Uhr|{hour} Uhr) [{period}]'
  - '[um] {hour} Uhr {minute} [{period}]'
  - '{period} [um] ({clock} [Uhr]|{hour} Uhr|{shift} {hour})'
  - '[um] {named}'
  - '[um] {shift} {hour} [Uhr] [{period}]'
  - '[um] {minute} [Minuten] nach {hour} [Uhr] [{period}]'
  - '[um] {less} [Minuten] vor {hour} [Uhr] [{period}]'
named: { Mittag: 12, Mitternacht: 0 }
periods:
  früh: [0, 12]
  morgens: [0, 12]
  vormittags: [6, 13]
  mittags: [11, 15]
  nachmittags: [12, 19]
  abends: [16, 24]
  nachts: [20, 6]
shifts: { halb: -30, Viertel nach: 15, Viertel vor: -15, drei viertel: -15, dreiviertel: -15 }
