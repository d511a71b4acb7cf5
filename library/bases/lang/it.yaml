# Model-written.
lists:
  from: &bases
    binary: binario|binaria
    ternary: ternario
    octal: ottale
    decimal: decimale
    hexadecimal: esadecimale|hex
  to: *bases
rules:
  source: '[numero|sistema|codice] ({from}|base {fromRadix})'
  target: '[numero|sistema|codice] ({to}|base {toRadix})'
  ask: '[converti|convertire|conversione|trasforma|scrivi|come si scrive|quanto (è|fa|vale)]'
sentences:
  - <ask> [il numero] {digits} [[da|in] <source>] (in|a|ad) <target>
  - <ask> <source> {digits} (in|a|ad) <target>
  - <ask> da <source> (a|ad) <target> {digits}
  # This has no number, although "converti" is one in base 36.
  - (converti|convertire|conversione|da) <source> (in|a|ad) <target>
texts:
  name: Basi numeriche
  base: '{base, select, 2 {Binario} 8 {Ottale} 10 {Decimale} 16 {Esadecimale} other {Base {base}}}'
  reading: '{from} {digits} in {base, select, 2 {binario} 8 {ottale} 10 {decimale} 16 {esadecimale} other {base {base}}}'
examples: [255 in esadecimale, 1010 da binario a decimale]
never: [binario 21, da binario a decimale]
