# Model-written.
lists:
  from: &bases
    binary: binário|bin
    ternary: ternário
    octal: octal
    decimal: decimal
    hexadecimal: hexadecimal|hexa|hex
  to: *bases
rules:
  from: '{from}|base {fromRadix}'
  to: '[número|código] {to}|[a] base {toRadix}'
  ask: '[<how_much>|converter|converta|transformar|como (é|fica|se escreve)]'
sentences:
  - <ask> [o número] {digits} [[de|da|em|na] (<from>)] (em|para|pra|na) (<to>)
  - <ask> (<from>) {digits} (em|para|pra) (<to>)
  # This has no number, although "converter" is one in base 36.
  - (converter|converta|transformar) [de] (<from>) (em|para|pra) (<to>)
texts:
  name: Bases numéricas
  base: '{base, select, 2 {Binário} 8 {Octal} 10 {Decimal} 16 {Hexadecimal} other {Base {base}}}'
  reading: '{from} {digits} em {base, select, 2 {binário} 8 {octal} 10 {decimal} 16 {hexadecimal} other {base {base}}}'
examples:
  200 em binário: { to: binary }
  1010 binário para decimal: { from: binary, to: decimal }
never: [não binário, de binário para decimal, converter decimal para binário]
