# Model-written.
rules:
  roll: lancia|lanciare|tira|tirare
  kind: (dado|dadi) [virtuale|virtuali] [(a|da|con) {sides} [facce]]
sentences:
  - <roll> [un|il|{count}] <kind> [online]
  - say: <roll> (i|un paio di) <kind> [online]
    set: { count: 2 }
  - (lancio|tiro) [del|di un|di|dei|[di] {count}] <kind> [online]
  - (dado|dadi) (online|virtuale|virtuali)
  - (<roll>|lancio|tiro) [un] {notation}
texts:
  name: Dadi
  dice: '{count, plural, one {# dado} other {# dadi}} a {sides} facce'
  rolled: 'Risultato: {faces}'
  rolledWithBonus: 'Risultato: {faces}, poi {bonus}'
  again: Lancia di nuovo
examples: [lancia un dado, tira 2 dadi a 20 facce]
never: [dado vegetale, il dado è tratto]
