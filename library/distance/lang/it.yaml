# Model-written.
# There is no `distanza in auto`: a straight line would be a wrong answer to it.
sentences:
  - '[<what_is>] [la] distanza [<straight>] [in {unit}] (<span>|{from} [\-] {to}) [<straight>] [in {unit}]'
  - quanto (dista|è (lontano|lontana|distante)) [<the>] {to} [<from> {from}|da qui] [<straight>] [in {unit}]
  - '[quanti|quante] {unit} [ci sono|sono] <span> [<straight>]'
  - '{from} [\-] {to} (distanza [<straight>]|<straight>)'
rules:
  straight: "[in] linea d'aria|aerea"
  span: <from> {from} <at> {to}|(tra|fra) [<the>] {from} (e|ed) [<the>] {to}
lists:
  unit:
    mile: miglia
    kilometer: km|chilometri
texts:
  name: Distanza
  between: '{from} – {to}'
  straight: Cioè {other}, in linea d’aria. Su strada è di più.
  others: 'Esiste anche: {places}.'
examples: [distanza roma milano, quanto dista napoli da bari]
never: [didattica a distanza, distanza terra luna, distanza roma milano in auto, distanza di sicurezza]
