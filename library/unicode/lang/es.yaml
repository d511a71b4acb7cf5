# Model-written.
sentences:
  - '[<what_is>] [el] (código|valor|carácter) {system} [<of>|para] [la [letra]] {characters}'
  - '{system} <of> [la] {characters}'
  - '{characters} en [código] {system}'
  - qué carácter es ({characters}|{notation})
texts:
  {
    name: Unicode,
    codePoint: Punto de código,
    decimal: Decimal,
    ascii: 'ASCII, en decimal',
    codePoints: '{count} puntos de código',
  }
examples:
  código ascii de A: { system: ascii, characters: A }
  unicode de la ñ: { characters: ñ }
never: [tabla ascii, código ascii completo]
