# Model-written.
rules:
  roll: tira[r]|lanza[r]|echa[r]
sentences:
  - <roll> [el|{count}] dado[s] [de {sides} (caras|lados)] [online]
  - say: <roll> (los|un par de) dados
    set: { count: 2 }
  - (dado[s] (online|virtual[es]|aleatorio)|(tirada|lanzador) de dado[s]|dado de {sides} caras (online|virtual))
  - (<roll>|tirada [de]) [un] [dado] {notation}
texts:
  name: Dados
  dice: '{count, plural, one {# dado} other {# dados}} de {sides} caras'
  rolled: 'Resultado: {faces}'
  rolledWithBonus: 'Resultado: {faces}, y después {bonus}'
  again: Tirar de nuevo
examples:
  tirar un dado de veinte caras: { sides: 20 }
  lanza 3 dados: { count: 3 }
never: [dado, dado que, juegos de dados]
