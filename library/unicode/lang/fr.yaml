# Model-written.
sentences:
  - '[<what_is>] [le] (code|caractère|valeur) {system} [de|du|pour] {characters}'
  - '{characters} en [code] {system}'
lists:
  system: { unicode: unicode, ascii: ascii }
texts:
  name: Unicode
  codePoint: Point de code
  decimal: Décimal
  ascii: ASCII, en décimal
  codePoints: '{count} points de code'
examples: [code ascii de A, € en unicode]
never: [table ascii, code ascii tableau]
