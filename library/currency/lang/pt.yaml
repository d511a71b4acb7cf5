# Model-written.
rules:
  today: '[de] (hoje|hj) [agora]|<now>|em tempo real|atual'
  sum: ({sum}|[<the>] {from})
  into: (em|para [o|a]|pra|x|vs|=|/)
  rate: (cotação|câmbio|taxa de câmbio) [atual]
sentences:
  # These words are about money, so "libra" and "real" are currencies.
  - set: { doubt: none }
    say:
      - '[<what_is>|(quanto|como) está] [<the>] <rate> [<of>|entre] <sum> ([[<into>|e|\-] {to}]; [<today>])'
      - '{from} [[<into>] {to}] <rate> [<today>]'
      - (conversor|conversão) de moeda[s] [online]|converter moeda[s]|calculadora de câmbio
      - (câmbio|cotação) (hoje|do dia)|taxa[s] de câmbio [hoje]|cotação (de|das) moedas
  # These could be about weights too, so one side must be plainly a currency.
  - set: { doubt: some }
    say:
      - '[<how_much>|quanto (está|tá|custa)|converter|converta|conversão [de]|conversor [de]|valor (<of>)] <sum> ([<today>]; <into> {to})'
      - quanto[s] {to} (é|são|dá|vale|valem|custa|equivale[m] a) <sum> [<today>]
      - quantas {to} (são|dá|vale|valem) <sum> [<today>]
      - '{sum} (é|são|dá|vale|valem|equivale[m] a) (quantos|quantas|quanto em) {to} [<today>]'
  # These have many other uses, so no side may be in doubt.
  - '{from} [{to}] (hoje|hj|agora) [agora]'
  - (quanto (está|tá|custa|vale|valem|é)|como está|a quanto está) <sum> [<today>]
  - '[<what_is>] [o] (valor|preço) (<of>) {from} [<today>]'
  - say: dólar
    set: { from: { value: USD } }
  - say: libra (hoje cotação|esterlina)|(valor|preço) da libra [hoje]
    set: { from: { value: GBP } }
texts:
  name: Câmbio
  pair: '{amount} {code}: {from} para {to}'
  dated: '{count, plural, one {Taxa} other {Taxas}} de referência de {date}'
  amountIn: Valor em {currency}
  from: De
  to: Para
  swap: Inverter as moedas
  month: Mês
  year: Ano
  change: '{from} a {to}: {change}'
  chart: '1 {from} em {to}, no último {period, select, year {ano} other {mês}}'
examples:
  [cotação do euro, dólar hoje, 100 dólares em reais, 2 milhões de euros em dólares, conversor de moedas]
never:
  [
    libra hoje,
    dólar turismo,
    plano real,
    2 libras em kg,
    50 reais,
    cotação do boi,
    câmbio automático,
    euro 2024,
  ]
