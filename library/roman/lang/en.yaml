rules:
  roman: roman (numeral[s]|number[s]|letters)
  digits: '[<a>] (number[s]|digits|decimal|arabic [numeral[s]|number[s]])'
  ask: '[<what_is>|convert|write|translate|how (to|do (you|i)) (write|say)|what does] [the] [number|year]'
  into: in|to|into|as [a]
  value: '{number}|{numeral}'
sentences:
  - '<ask> [<roman>] {numeral} [<roman>] [mean] <into> <digits>'
  - '<ask> <value> ([mean|written] <into> (<roman>|roman)|<roman>) [meaning]'
  - '<ask> <roman> [for|of] [the] [number|year] <value> [mean|meaning|stand for]'
  - (what|which) (number|year) is [the] [<roman>] {numeral} [in <roman>]
texts:
  name: Roman numerals
  numeral: Roman numeral {numeral}
  number: '{number} in Roman numerals'
examples:
  how do i write the year 1987 in roman numerals: { number: 1987 }
  what does the roman numeral xl stand for: { numeral: 40 }
never: [roman empire, mix, civil, roman numerals iiii, 4000 in roman numerals]
