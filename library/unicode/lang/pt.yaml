# Model-written.
sentences:
  - '[<what_is>] [o] (código|valor) {system} [de|do|da|para] [letra|caractere] {characters}'
  - '{characters} em {system}'
  - (que|qual) (caractere|caráter|símbolo) é {notation}
texts:
  {
    name: Unicode,
    codePoint: Ponto de código,
    decimal: Decimal,
    ascii: 'ASCII, em decimal',
    codePoints: '{count} pontos de código',
  }
examples:
  código ascii de A: { system: ascii, characters: A }
  código unicode do ç: { characters: ç }
never: [tabela ascii, arte em ascii]
