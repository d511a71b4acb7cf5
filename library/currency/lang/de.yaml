# Model-written.
rules:
  today: heute|<now>
  sum: '{sum}|[der] {from}'
  into: in|zu|zum|zur|nach|gegen|=|/
  rate: wechsel-kurs|umrechnungskurs|devisenkurs|währungskurs
  ask: '[<what_is>|wie (steht|hoch ist)] [der] [aktuelle[r]]'
  many: wie-viel[e]
  also: '[[in] {to}] [<today>]'
sentences:
  # These words are about money, so "Pfund" is a currency.
  - set: { doubt: none }
    say:
      - <ask> <rate> [von|für] <sum> [<into>|und|\-] ({to}|{toCountry}) [<today>]
      - <ask> (<rate>; (<sum>|{fromCountry})) [<today>]
      - <ask> {from} [<into>|\-] {to} (<rate>|[-] kurs) [<today>]
      - '[aktuelle] (wechselkurs[e]|devisenkurse) [<today>]'
      - '[online] (währungs-rechner|währungsumrechner|wechselkursrechner|währung[en] umrechnen) [online]'
      - (währungs-rechner|währungsumrechner) <sum> [[<into>] {to}]
  - say: <ask> dollar-kurs <also>
    set: { doubt: none, from: { value: USD } }
  - say: <ask> euro-kurs <also>
    set: { doubt: none, from: { value: EUR } }
  - say: <ask> franken-kurs <also>
    set: { doubt: none, from: { value: CHF } }
  - say: <ask> pfund-kurs <also>
    set: { doubt: none, from: { value: GBP } }
  # These could be about weights too, so one side must be plainly a currency.
  - set: { doubt: some }
    say:
      - '[<what_is>|<many> (ist|sind)|rechne|umrechnung|umrechnen] <sum> [umgerechnet] <into> {to} [um|umrechnen|wert] [<today>]'
      - <many> {to} (ist|sind|(bekomme ich|bekommt man) für) <sum> [<today>]
      - '{sum} (ist|sind) <many> {to}'
      - (umrechnung|umrechnen|umrechner) <sum> {to}
  # These have many other uses, so both sides must be.
  - <sum> {to} (umrechnen|umrechnung|rechner)
  - (was|<many>) (ist|sind) <sum> [<today>] wert
  # A Kurs is a course and a share's price too: `php kurs`, `amd kurs`.
  - <ask> ({from} [-] kurs|kurs {from}) [[<into>] {to}] [<today>]
  - wie steht der {from} [<today>]
texts:
  name: Währung
  pair: '{amount} {code}: {from} in {to}'
  dated: '{count, plural, one {Referenzkurs} other {Referenzkurse}} vom {date}'
  amountIn: Betrag in {currency}
  from: Von
  to: In
  swap: Währungen tauschen
  month: Monat
  year: Jahr
  change: '{from} in {to}: {change}'
  chart: '1 {from} in {to}, im letzten {period, select, year {Jahr} other {Monat}}'
examples: [dollarkurs, wie viel sind 40 pfund in euro, wechselkurs euro franken, währungsrechner]
never: [49 euro ticket, 2 pfund in kg, euro 2024, 1 euro shop, php kurs, amd kurs]
