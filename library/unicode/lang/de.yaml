# Model-written.
sentences:
  - '[<what_is>] [der] <code> [von|für] {characters}'
  - '{system} [-] zeichen {words}'
  - welches zeichen ist ({characters}|{notation})
rules:
  code: '{system} [[-] (code|wert|nummer|codepunkt)]'
texts:
  name: Unicode
  codePoint: Codepunkt
  decimal: Dezimal
  ascii: ASCII, dezimal
  codePoints: '{count} Codepunkte'
examples:
  ascii code für A: { system: ascii, characters: A }
  unicode von ß: { characters: ß }
never: [ascii tabelle, unicode zeichen eingeben]
