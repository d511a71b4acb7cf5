# Model-written.
rules:
  ask: '[<what_is>|calcula[r]|simular] [la] [cuota [mensual] [de]|mensualidad [de]] [<a>]'
  loan: (préstamo|crédito) [personal]
  mortgage: hipoteca|(préstamo|crédito) hipotecario
  amount: '[de|por] {price}'
  percent: '%|por ciento'
  rate: '[al|a un|con [un]] [interés [<of>]] ({percent} <percent> [de interés] [anual|tin]|{monthlyPercent} <percent> mensual)'
  term: '[a|en|durante|por] ({years} año[s] [y {months} meses]|{months} (meses|cuotas))'
  deposit: con [un] ({depositPercent} <percent>|{deposit}) de (entrada|enganche)
  tool: (calculadora|simulador) [de]|calcular|simular
sentences:
  - say: <ask> <loan> (<amount>; <rate>; <term>; [<deposit>])
    sure: true
  - say: ['<ask> <mortgage> (<amount>; <rate>; [<term>]; [<deposit>])', '<tool> (<mortgage>|hipotecas)']
    set: { kind: mortgage }
    sure: true
  - <tool> (<loan>|préstamos)
texts:
  name: Préstamo
  unit: al mes
  terms: '{amount} a {term} al {percent} % anual, con capitalización mensual'
  inYears: '{count, plural, one {# año} other {# años}}'
  inMonths: '{count, plural, one {# mes} other {# meses}}'
  rateMayChange: 'Los totales suponen que el interés no cambia después {count, plural, one {del primer año} other {de los primeros # años}}.'
  totalInterest: Total de intereses
  totalRepaid: Total pagado
  amount: Importe
  percent: Interés, %
  years: Años
  check: Revisa los números de abajo
  chart: 'Capital e intereses pagados cada {period, select, year {año} other {mes}}'
  period: '{period, select, year {Año} other {Mes}} {number}'
  principal: Capital
  interest: Intereses
examples:
  hipoteca de 200.000 euros a 30 años al 3%: { percent: 3, years: 30 }
  préstamo de 8000 al 2% mensual a 18 meses: { monthlyPercent: 2, months: 18 }
never: [hipoteca a 30 años, préstamo de 5000 euros, hipoteca inversa]
