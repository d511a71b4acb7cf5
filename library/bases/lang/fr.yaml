# Model-written.
lists:
  from: &bases
    binary: binaire
    ternary: ternaire
    octal: octal
    decimal: décimal[e]
    hexadecimal: hexadécimal[e]|hexa|hex
  to: *bases
rules:
  from: ({from}|base {fromRadix})
  to: ({to}|base {toRadix})
  ask: '[convertir|conversion|[comment] écrire]'
sentences:
  - <ask> [le nombre] {digits} [[de|du|en] <from>] (en|vers) <to>
  - <ask> <from> {digits} (en|vers) <to>
  # This has no number, although "convertir" is one in base 36.
  - (convertir|conversion) <from> (en|vers) <to>
texts:
  name: Bases de numération
  base: '{base, select, 2 {Binaire} 8 {Octal} 10 {Décimal} 16 {Hexadécimal} other {Base {base}}}'
  reading: '{from} {digits} en {base, select, 2 {binaire} 8 {octal} 10 {décimal} 16 {hexadécimal} other {base {base}}}'
examples: [200 en binaire, convertir 1010 binaire en décimal]
never: [compter en binaire, non binaire]
