rules:
  today: '[as of] today|<now>'
  ask: <what_is>|show|display|check|find
  sum: '{sum}|[the] {from}'
  to: '[the] {to}'
  tos: <to> [(and|or) [the] {also}]
  into: to|in|into|in to|vs|versus|against|(compared|relative) to|compared with|=|/|\-\>|→|in terms of
  fresh: "[the] [current|today's|live|latest] [going]"
  exchange_rate: '[currency|foreign] (exchange rate[s]|conversion rate[s])|currency (conversion|exchange|rate[s])|(fx|forex) rate[s]'
  rate: '[exchange] rate[s]|conversion|converter|exchange|calculator|chart'
  of: of|for|from|between|(to go|going) from|for (exchanging|converting|changing)
  can: can|do|will|would|could
  get: <can> (i|you|we) (get|buy|receive|exchange)
  trade: '[if i|for] (trade [in]|trading|exchange|exchanging|change|have)'
  many: how (many|much)|[<what_is>] the (amount|number|quantity) of
  place: '[the] {to}|[the] {toCountry}'
sentences:
  # These words are about money, so "pounds" and "won" are currencies.
  - set: { doubt: none }
    say:
      - '[<ask>] <fresh> <exchange_rate> [<of>] (<sum>|[the] {fromCountry}) [<into>|and|for|with] <place> [<today>]'
      - '[<ask>] <fresh> (<sum>|{fromCountry}) [<into>|and] <place> <exchange_rate> [<today>]'
      - "[<ask>] <sum>['s] <exchange_rate> (with|against|to) <to> [<today>]"
      - 'what <fresh> <exchange_rate> <of> <sum> (<into>|and) <to> is [<today>]'
      - '[<what_is>] <fresh> <exchange_rate> (in|to) <to> for <sum>'
      - '[<ask>] <fresh> <exchange_rate> [of|for|in] (<sum>|[the] {fromCountry}) [<today>]'
      - '[<what_is>] <fresh> (<sum>|{fromCountry}) <exchange_rate> [<today>]'
      - '[<what_is>] <fresh> ([currency|foreign] exchange rates|exchange rate|currency rates) [<today>]'
      - '[online] (currency|exchange rate|currency exchange|currency conversion) (converter|convertor|calculator)|currency conversion|convert currency'
      - '<many> {to} (<can> (i|you|we)|i can) (exchange|trade) (for|with) [my] <sum>'
      - '[<what_is>|how much (is|are)] <sum> worth in [the] {toCountry} [<today>]'
  # These could be about weights too, so one side must be plainly a currency.
  - set: { doubt: some }
    say:
      - '[<what_is>|how much (is|are)|convert|change|exchange|how (do (i|you)|to) convert|<fresh>] [from] <sum> [worth|converted] <into> <tos> [<rate>] [<today>]'
      - '[<what_is>] <fresh> <rate> [<of>] <sum> (<into>|and|for) <to> [<today>]'
      - '[<what_is>] <fresh> (value|price|worth) of <sum> <into> <to> [<today>]'
      - '<many> {to} [(is|are) [there] [in]|in|for [each]|to|per|make[s]|equal[s]|(is|are) equal to] <sum> [worth] [<today>]'
      - "<many> {to} (<get>|(i [can|would|will]|i'd) (get|receive)) (for|with|from|<trade>) [my] <sum> [<today>]"
      - '<sum> (is|are|equal[s]|(is|are) equal to) (how (many|much) [in]|what in) {to}'
      - '(what|how much) (would|will) <sum> be [worth] in <to>'
      - '<sum> <into> <to> is (what|how much) [<today>]'
      - '(is|how is) <sum> (strong|weak|doing) against <to> [<today>]'
      - 'how (does|do) <sum> convert (to|into) <to>'
      - '[if] i have {sum} (how many {to} (is (that|it)|do i have)|(how much|what) is (that|it) in {to})'
  # These have many other uses, so both sides must be.
  - '<sum> (per|as|for) {to} [<rate>] [<today>]'
  - '<sum> [and] {to} (<rate> [<today>]|<today>)'
  - 'how much (is|are) <sum> [worth] [<today>]'
  - '<fresh> {from} rate [<today>]'
  - '{shorthand}'
texts:
  name: Currency
  pair: '{amount} {code}: {from} to {to}'
  dated: '{count, plural, one {Reference rate} other {Reference rates}} of {date}'
  amountIn: Amount in {currency}
  from: From
  to: To
  swap: Swap the currencies
  month: Month
  year: Year
  change: '{from} to {to}: {change}'
  chart: '1 {from} in {to}, over the past {period, select, year {year} other {month}}'
examples:
  - how much is 40 pounds in euros
  - how many yen can i get for a dollar
  - exchange rate between canada and japan
  - won to pound exchange rate
  - eurusd
  - currency converter
never:
  [
    50 cent,
    50 dollars,
    2 pounds to cup,
    5 kgs in pounds,
    3 dollars per pound,
    dollar tree,
    php to css,
    try to top,
    btc to usd,
    what is an exchange rate,
  ]
