# Model-written.
rules:
  pick: genera[r]|elige|elegir|escoge[r]|saca[r]|sortea[r]|generador de
  range: (entre|<of>) [el] {least} (y|a|al|hasta|\-) [el] {most}|{least} (a|al|\-) {most}|hasta [el] {most}
sentences:
  - '[<pick>] [{count}] número[s] (aleatorio[s]|al azar|random) [<range>]'
  - <pick> un número <range> [al azar]
  - (un número|aleatorio) <range>
texts:
  name: Número aleatorio
  range: '{count, plural, one {Un número entero del {least, number} al {most, number}} other {# números enteros del {least, number} al {most, number}, que pueden repetirse}}'
  again: Generar de nuevo
examples:
  número al azar del 3 al 9: { least: 3, most: 9 }
  5 números aleatorios hasta cincuenta: { count: 5, most: 50 }
never: [número aleatorio en java, qué es un número aleatorio, números del 1 al 100]
