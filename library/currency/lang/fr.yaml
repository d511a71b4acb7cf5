# Model-written.
rules:
  today: aujourd'hui|du jour|actuel|<now>|en temps réel
  sum: '{sum}|[<the>] {from}'
  to: '[<the>] {to}'
  into: en|vers|contre|=|/|\-|face (à|au)|par rapport (à|au)
  rate: taux (de change|de conversion|d'échange)|cours de change
  convert: convertir|conversion|convertisseur|change|changer
sentences:
  # These words are about money, so "livres" are a currency.
  - set: { doubt: none }
    say:
      - '[<what_is>] [le] <rate> [<today>] [<of>|entre] <sum> [[<into>|et] <to>] [<today>]'
      - '[<what_is>] [le] <rate> [<of>|<in>] {fromCountry} [<today>]'
      - <sum> [[<into>] <to>] <rate>
      - '[le] taux de change [<today>]|(convertisseur|conversion) [de] (devise[s]|monnaie[s]) [en ligne]'
      - "[<what_is>] [le] (cours|taux) (du|de la|de l') {from} [[<into>] <to>] [<today>]"
  # These could be about weights too, so one side must be plainly a currency.
  - set: { doubt: some }
    say:
      - '[combien (font|fait|vaut|valent|coûte)|<convert>] <sum> <into> <to> [et {also}] [<today>]'
      - (<convert>|cours|taux|parité) <sum> {to} [<today>]
      - <sum> [ça|c'est] [fait|font|vaut|valent] combien (de|d'|en) {to}
      - combien (de|d') {to} (pour|dans|font|fait|vaut|valent) <sum>
  # These have many other uses, so both sides must be.
  - <sum> {to} [<convert>|cours|<today>]
  - (cours|taux) {from} [<today>]
  - combien (vaut|valent) <sum> [<today>]
texts:
  name: Devises
  pair: '{amount} {code} : {from} en {to}'
  dated: '{count, plural, one {Taux de référence} other {Taux de référence}} du {date}'
  amountIn: Montant en {currency}
  from: De
  to: Vers
  swap: Inverser les devises
  month: Mois
  year: Année
  change: '{from} → {to} : {change}'
  chart: 1 {from} en {to}, sur {period, select, year {un an} other {un mois}}
examples: [100 euros en dollars, cours du dollar, taux de change euro franc suisse, 40 livres en euros]
never: [5 livres en kg, cours de français, euro 2028, 100 francs en euros, livre en euro pas cher]
