# Model-written. There is no `driving distance`: a straight line would be a wrong answer to it.
sentences:
  - '[<what_is>] [the] <distance> ([<in>]; <span>)'
  - '[<what_is>] [the] <distance> [<in>] {from} to {to} [<in>]'
  - '[from] {from} to {to} <distance> [<in>]'
  - how far [away] is {to} [away] from ({from}|<here>) [<in>]
  - how far [is it|is] ([<in>]; <span>)
  - how far is {from} to {to} [<in>]
  - how far apart are {from} and {to} [<in>]
  - how many {unit} [is it|are there|is] <span>
  - how many {unit} [away] is {to} from {from}
  - '{unit} (from {from} to {to}|between {from} and {to})'
  - how far [away] is (it to {to}|{to}) [<in>]

rules:
  distance: '[air|flight|flying|straight line] distance'
  span: from ({from}|<here>) to {to}|between [the] [cities [of]] {from} (and|to|&) {to}|to {to} from {from}
  here: here|me|my location
  in: in {unit}

lists:
  unit:
    mile: miles
    kilometer: kilometres|kilometers|km|kms

texts:
  name: Distance
  between: '{from} to {to}'
  straight: That is {other}, in a straight line. A road is longer.
  others: There is also {places}.

examples:
  how many miles is it from boston to chicago: { unit: mile }
  how far apart are lisbon and madrid: {}
never:
  [
    distance learning,
    distance from earth to mars,
    driving distance from boston to chicago,
    how far is too far,
  ]
