# Model-written.
rules:
  roll: (jogar|jogue|joga|rolar|role|rola|lançar|lance|lança)
sentences:
  - <roll> [o|um|{count}] dado [de {sides} (lados|faces)] [online]
  - <roll> {count} dados [de {sides} (lados|faces)]
  - say: <roll> [os] dados [online]
    set: { count: 2 }
  - dado [de {sides} (lados|faces)] (online|virtual)
  - <roll> [um] [dado] {notation}
texts:
  name: Dados
  dice: '{count, plural, one {# dado} other {# dados}} de {sides} faces'
  rolled: 'Resultado: {faces}'
  rolledWithBonus: 'Resultado: {faces}, depois {bonus}'
  again: Lançar de novo
examples:
  jogar 3 dados de 8 lados: { count: 3, sides: 8 }
  rolar 2d8 + 1: { notation: { bonus: 1 } }
never: [dados, banco de dados, dados online, dado dolabella]
