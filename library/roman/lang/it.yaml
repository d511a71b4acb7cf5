# Model-written.
rules:
  roman: numeri romani|numero romano|cifre romane
  ask: '[converti|scrivi|come si scrive|quanto vale|cosa significa] [il] [numero|anno]'
  value: '{number}|{numeral}'
sentences:
  - <ask> [<roman>] {numeral} [<roman>] in (numeri [arabi]|cifre [arabe]|decimale)
  - <ask> <value> ([in] <roman>|in romano)
  - <ask> [in] <roman> <value>
  - (che numero è|a che numero corrisponde) {numeral} [in <roman>]
texts:
  name: Numeri romani
  numeral: Numero romano {numeral}
  number: '{number} in numeri romani'
examples: [2024 in numeri romani, che numero è XLIV]
never: [numeri romani tatuaggio, impero romano]
