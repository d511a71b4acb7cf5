# Model-written.
# "passwort" and "neues passwort" are mostly about an account.
sentences:
  - '[online] (passwort-generator|kennwort-generator) <details> [online]'
  - '[ein] [neues] [<good>] <password> <details> (generieren|erzeugen) <details>'
  - '[ein] (<good> <password>|zufalls-passwort) <details> [erstellen]'
  - (generiere|erzeuge|erstelle) [mir] [ein] [neues] [<good>] <password> <details>
  - <password> [mit] {size} (zeichen|stellen) [{symbols}]
  - '[ein] {size} [-] stelliges <password> [{symbols}] [generieren|erstellen]'
rules:
  password: passwort|kennwort
  good: sicheres|starkes|zufälliges
  details: '[[mit] {size} [zeichen|stellen|stellig]] [{symbols}]'
lists:
  symbols:
    with: (mit|und) sonderzeichen
    without: ohne sonderzeichen
texts:
  name: Passwort
  subtitle: Ein Passwort, das in Ihrem Browser erzeugt und nirgendwohin gesendet wird
  length: Länge
  digits: Ziffern
  symbols: Sonderzeichen
  again: Neu erzeugen
examples:
  sicheres passwort mit 16 zeichen ohne sonderzeichen: { size: 16, symbols: without }
  passwort generieren: { size: null }
never: [passwort vergessen, neues passwort, passwort ändern, passwort manager]
