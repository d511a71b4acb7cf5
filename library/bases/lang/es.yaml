# Model-written.
lists:
  from:
    &bases {
      binary: binario,
      ternary: ternario,
      octal: octal,
      decimal: decimal,
      hexadecimal: hexadecimal|hex,
    }
  to: *bases
rules:
  from: '{from}|base {fromRadix}'
  to: '[sistema|código] {to}|base {toRadix}'
  ask: '[<what_is>|cuánto es|convertir|pasar|cómo se escribe]'
sentences:
  - <ask> [el] [número] {digits} [[de|en] <from>] (a|en) <to>
  - <ask> <from> {digits} (a|en) <to>
  # This has no number, although "pasar" is one in base 36.
  - (convertir|pasar|de) [de] <from> a <to>
texts:
  name: Bases numéricas
  base: '{base, select, 2 {Binario} 8 {Octal} 10 {Decimal} 16 {Hexadecimal} other {Base {base}}}'
  reading: '{from} {digits} en {base, select, 2 {binario} 8 {octal} 10 {decimal} 16 {hexadecimal} other {base {base}}}'
examples:
  200 en binario: { to: binary }
  pasar 1010 de binario a decimal: { from: binary, to: decimal }
never: [de binario a decimal, hola en binario, no binario]
