# Model-written.
lists:
  from: &bases
    binary: binär|binärzahl|binärsystem|binärcode|dual|dualzahl|dualsystem|zweiersystem
    ternary: ternär|dreiersystem
    octal: oktal|oktalzahl|oktalsystem
    decimal: dezimal|dezimalzahl|dezimalsystem|zehnersystem
    hexadecimal: hex|hexadezimal|hexadezimalzahl|hexadezimalsystem
  to: *bases
rules:
  from: ({from}|basis {fromRadix})
  to: ({to}|basis {toRadix})
  into: in|ins|im|zu|zur|nach|als
  ask: '[<what_is>|wandle|rechne|wie schreibt man] [die zahl]'
  convert: '[um|umrechnen|umwandeln]'
sentences:
  - '<ask> {digits} [[von|vom|aus] <from>] <into> <to> <convert>'
  - '<ask> <from> {digits} <into> <to> <convert>'
  - '<from> <into> <to> {digits}'
texts:
  name: Zahlensysteme
  base: '{base, select, 2 {Binär} 8 {Oktal} 10 {Dezimal} 16 {Hexadezimal} other {Basis {base}}}'
  reading: '{digits} ({from}) {base, select, 2 {als Binärzahl} 8 {als Oktalzahl} 10 {als Dezimalzahl} 16 {als Hexadezimalzahl} other {zur Basis {base}}}'
examples:
  200 in binär: { to: binary }
  hex ff in dezimal umrechnen: { from: hexadecimal, to: decimal }
never: [nicht binär, binär in dezimal, affe in binär]
