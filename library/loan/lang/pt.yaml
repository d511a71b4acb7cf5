# Model-written.
rules:
  ask: '[calcular|simular|simulação de|[<what_is> a|valor da] (parcela|prestação) (de [um]|do)]'
  percent: (%|por-cento)
  # A rate must name its period, as Brazil quotes most by the month.
  rate: >-
    [a|com|e] [juros|taxa] [de] ({percent} <percent> [de juros] (ao ano|a a|aa|anual)
    |{monthlyPercent} <percent> [de juros] (ao mês|a m|am|mensal))
  term: '[em|por|a] ({years} ano[s]|{months} (meses|vezes|parcelas|prestações|x))'
  deposit: '[com|e] (({depositPercent} <percent>|{deposit}) de entrada|entrada de ({depositPercent} <percent>|{deposit}))'
sentences:
  - say: <ask> (empréstimo|financiamento|financiar|crédito) [pessoal|imobiliário|habitação] [de] {price} (<rate>; <term>; [<deposit>])
    sure: true
  - (calculadora|simulador) de (empréstimo|financiamento) [online]
  - say: (calculadora|simulador) [de] (financiamento imobiliário|crédito [à] habitação)
    set: { kind: mortgage }
texts:
  name: Empréstimo
  unit: por mês
  terms: '{amount} em {term}, à taxa nominal de {percent}% ao ano, com capitalização mensal e prestações fixas'
  inYears: '{count, plural, one {# ano} other {# anos}}'
  inMonths: '{count, plural, one {# mês} other {# meses}}'
  rateMayChange: 'Os totais supõem que a taxa não muda depois {count, plural, one {do primeiro ano} other {dos primeiros # anos}}.'
  totalInterest: Total de juros
  totalRepaid: Total pago
  amount: Valor
  percent: Taxa anual, %
  years: Anos
  check: Verifique os números abaixo
  chart: 'Amortização e juros pagos em cada {period, select, year {ano} other {mês}}'
  period: '{period, select, year {Ano} other {Mês}} {number}'
  principal: Amortização
  interest: Juros
examples:
  empréstimo de 8000 a 1,5% ao mês em 18 vezes: { monthlyPercent: 1.5, months: 18 }
  financiamento de 200 mil em 30 anos a 9% ao ano: { percent: 9, years: 30 }
never: [empréstimo consignado, empréstimo de 5000 a 2% em 12 meses, simulador de financiamento caixa]
