# Model-written.
sentences:
  - '[<what_is>] [il] (codice|carattere|valore) {system} [<of>|per] {characters}'
  - (che|quale) (carattere|simbolo) è {characters}
lists:
  system:
    unicode: unicode
    ascii: ascii
texts:
  name: Unicode
  codePoint: Punto di codice
  decimal: Decimale
  ascii: ASCII, in decimale
  codePoints: '{count} punti di codice'
examples: [codice unicode di €, codice ascii di @]
never: [codice ascii tabella, che carattere è questo]
