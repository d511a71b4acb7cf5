# Model-written.
rules:
  roman: número[s] romano[s]|numeración romana
  ask: '[<what_is>|cuánto es|convertir|pasar|cómo (se (escribe|dice|pone)|es|escribir)|qué (significa|número es)] [el] [número|año]'
sentences:
  - <ask> ({number}|{numeral}) ((en|a) (<roman>|romano[s])|<roman>)
  - <ask> <roman> [<of>] ({number}|{numeral})
  - <ask> {numeral} (en|a) (número[s] [arábigos|normales]|decimal)
  - qué número es [el] {numeral}
texts: { name: Números romanos, numeral: 'Número romano {numeral}', number: '{number} en números romanos' }
examples:
  cómo se escribe 1987 en números romanos: { number: 1987 }
  qué número es xl: { numeral: 40 }
never: [imperio romano, números romanos del 1 al 100, mi número]
