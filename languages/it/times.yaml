# Model-written.
forms:
  - '[alle|le] [ore] {clock} [{period}]'
  - '(alle [ore]|le [ore]|ore) ({figures}|{hour} [e {minute}|{shift}|meno {less}]) [{period}]'
  - '({figures}|{hour} [e {minute}|{shift}]) {period}'
  - '[a] {named}'
named: { mezzogiorno: 12, mezzanotte: 0 }
periods:
  di mattina: [0, 12]
  del mattino: [0, 12]
  della mattina: [0, 12]
  del pomeriggio: [12, 19]
  di pomeriggio: [12, 19]
  di sera: [16, 24]
  della sera: [16, 24]
  di notte: [20, 6]
shifts: { e mezza: 30, e mezzo: 30, e un quarto: 15, e tre quarti: 45, meno un quarto: -15 }
