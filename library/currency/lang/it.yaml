# Model-written.
rules:
  today: '[di] oggi|<now>|in tempo reale'
  sum: '{sum}|[<the>|<a>] {from}'
  rate: '[tasso di] cambio|cambio valuta|quotazione'
  into: in|a|contro|vs|=|/|\-
sentences:
  # These words are about money, so "franco" and "corona" are currencies.
  - set: { doubt: none }
    say:
      - '[<what_is>|a quanto (è|sta)|quanto è] [<the>] <rate> [<today>] [<of>|da|tra] <sum> [[<into>|e] [<the>] {to}] [<today>]'
      - <sum> [<into>] {to} <rate> [<today>]
      - (convertitore|conversione|cambio) [di] (valuta|valute) [online|oggi]|(tassi|tasso) di cambio [<today>]
  - set: { doubt: some }
    say:
      - '[converti|convertire|cambia|cambiare|quanto (è|sono|fa|fanno|vale|valgono)|a quanto (corrisponde|corrispondono)] <sum> in {to} [e [in] {also}] [<today>]'
      - '[convertitore|conversione|converti] [da] <sum> (a|ad) {to} [<today>]'
      - (convertitore|conversione) <sum> [<into>] {to}
      - '[a] (quanti|quante) {to} (sono|è|fa|fanno|vale|valgono|corrisponde|corrispondono|per) <sum> [<today>]'
      - <sum> [a] (quanti|quante) {to} [sono|è|fanno|vale|valgono|corrisponde|corrispondono]
  # These have many other uses, so each side must be plainly a currency.
  - <sum> [\-|/] {to} <today>
  - '{from} {to}'
  - (quanto (vale|valgono)|a quanto (è|sta)|valore [<of>]) <sum> [<today>]
  - '{from} oggi'
texts:
  name: Valute
  pair: '{amount} {code}: da {from} a {to}'
  dated: '{count, plural, one {Tasso} other {Tassi}} di riferimento: {date}'
  amountIn: Importo in {currency}
  from: Da
  to: A
  swap: Inverti le valute
  month: Mese
  year: Anno
  change: 'Da {from} a {to}: {change}'
  chart: 1 {from} in {to}, nell’ultimo {period, select, year {anno} other {mese}}
examples: [cambio euro sterlina, 100 dollari in euro, quanti euro sono 50 franchi svizzeri]
never: [cambio gomme, cambio automatico, corona oggi, 1000 lire in euro, per un pugno di dollari]
