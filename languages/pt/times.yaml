# Model-written. ../en/times.yaml has the same keys.
forms:
  - '[às|à] {clock} [h|hs|horas] [{period}]'
  - '[às|à] {hour} (h|hs|hrs) [{minute} [min]] [{period}]'
  - '[às|à] {hour} [hora|horas] [e {minute}] {period}'
  - '[às|à] {hour} [hora|horas] {shift} {period}'
  # With nothing before or after it, "3 horas" is a length of time.
  - 'às {hour} (horas [e {minute}]|[horas] {shift})'
  - '[ao|à] {named} [e {minute}|{shift}]'
named: { meio-dia: 12, meia-noite: 0 }
periods:
  da madrugada: [0, 7]
  da manhã: [0, 12]
  da tarde: [12, 20]
  da noite: [18, 5]
shifts: { e meia: 30, e um quarto: 15, menos um quarto: -15 }
