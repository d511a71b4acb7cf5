# Model-written.
rules:
  today: '[de|para] hoy|<now>|actual'
  sum: '{sum}|[<the>] {from}'
  to: '[<the>] {to}'
  into: a|al|en|vs|frente (a|al)|contra|=|/|\-\>|→
  rate: (tipo|tasa) de cambio|cotización
  ask: '[cuál es|(cómo|a cuánto|a cómo|en cuánto) está] [el|la]'
  here: en {toCountry}
sentences:
  # These words are about money, so "libras" and "soles" are currencies.
  - set: { doubt: none }
    say:
      - <ask> <rate> [<today>] [<of>|entre] <sum> [[<into>|y|\-] <to>|<here>] [<today>]
      - <ask> (<rate> <today>|(tipo|tasa) de cambio)
      - (conversor|convertidor|calculadora|cambio|conversión) de (moneda[s]|divisas) [online]
  # These could be about weights too, so one side must be plainly a currency.
  - set: { doubt: some }
    say:
      - '[<how_much>|cuánto vale[n]|a cuánto equivale[n]|convertir|convierte|pasar|cambiar|conversor|convertidor] [de] <sum> <into> <to> [y {also}] [<today>]'
      - <ask> (cambio|precio|valor) [<of>] <sum> [<into>|\-] <to> [<today>]
      - (a (cuánto|cómo)|en cuánto|cómo) está <sum> <into> <to> [<today>]
      - '[a] (cuántos|cuántas) {to} (son|es|vale[n]|equivale[n]|me dan por) <sum> [<today>]'
      - '{sum} ([a] (cuántos|cuántas) {to} (son|es|equivale[n])|<how_much> en {to})'
  # These have many other uses, so both sides must be.
  - '{from} {to} [<today>|cambio|cotización]'
  # These ask something even of the reader's own currency.
  - set: { asksPrice: true }
    say:
      - <ask> (precio|valor|cambio) [<today>] [<of>] <sum> ([<today>]; [<here>])
      - ((a (cuánto|cómo)|en cuánto|cómo) está|cuánto (vale|cuesta|está)) <sum> ([<today>]; [<here>])
      - '[el] {from} hoy [<here>|<into> <to>]'
texts:
  name: Divisas
  pair: '{amount} {code}: de {from} a {to}'
  dated: '{count, plural, one {Tipo de referencia} other {Tipos de referencia}} del {date}'
  amountIn: Importe en {currency}
  from: De
  to: A
  swap: Intercambiar las monedas
  month: Mes
  year: Año
  change: 'De {from} a {to}: {change}'
  chart: '1 {from} en {to}, durante el último {period, select, year {año} other {mes}}'
examples: [40 libras a euros, a cuánto está el dólar hoy, cuántos pesos mexicanos son 20 dólares]
never:
  [libra hoy, sol hoy, dólar blue hoy, 5 libras a kilos, qué es el tipo de cambio, precio del oro, peso ideal]
