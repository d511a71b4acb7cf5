lists:
  from: &bases
    binary: binary|bin
    ternary: ternary
    octal: octal
    # It is a month too.
    oct: oct
    decimal: decimal|dec|denary
    hexadecimal: hexadecimal|hex
  to: *bases
rules:
  from: '[<a>|the] ({from}|base {fromRadix}) [number|value|form|code]'
  to: '[<a>|the] ({to}|base {toRadix}) [number|value|form|code]'
  into: to|into|in|as|=|\-\>
  ask: '[<what_is>|convert|write|change|how (to|do (you|i)) (write|convert)]'
sentences:
  - '<ask> [the number] {digits} [[from|in] <from>] <into> <to>'
  - '<ask> <from> {digits} <into> <to>'
  - '<ask> <from> to <to> [of] {digits}'
  - '<ask> <to> [equivalent|representation] (of|for) {digits}'
  # This has no number, although "convert" is one in base 36.
  - (convert|change) <from> <into> <to>
texts:
  name: Number bases
  base: '{base, select, 2 {Binary} 8 {Octal} 10 {Decimal} 16 {Hexadecimal} other {Base {base}}}'
  reading: '{from} {digits} in {base, select, 2 {binary} 8 {octal} 10 {decimal} 16 {hexadecimal} other {base {base}}}'
examples:
  what is 200 in binary: { to: binary }
  convert zz from base 36 to hex: { fromRadix: 36, to: hexadecimal }
never: [binary options, cafe in binary, 5 to oct, hello to base64, convert base 36 to decimal, '0x80070005']
