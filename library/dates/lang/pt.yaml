# Model-written.
sentences:
  - say:
      - (que dia|<what_is> [<the>] (dia|data)) [da semana|do mês] [é|de|será|foi] {near}
      - '{near} (é|será|foi) que dia [da semana|do mês]'
      - '[a] data (de {near}|atual)|dia de hoje|em que dia estamos'
    set: { question: day }
  - say:
      - <which_day> (é|será|cai|cairá|vai (ser|cair)) {date}
      - '{date} (é|será|cai|vai cair) <which_day>'
      - (dia da semana [de|do|em]; {date})
      - (quando (é|será|cai|vai ser)|[<what_is>] [a] data [<of>]) {feast} [[em|de] {year}]
      - '{feast} data [{year}]'
      - '{feastOfYear} [data]'
    set: { question: day }
    sure: true
  - say:
      - <which_day> (foi|caiu|era) [em] {past}
      - '{past} (foi|caiu) <which_day>'
      - quando (foi|caiu) {pastFeast}
    set: { question: day }
    sure: true

  - say:
      - '[<ask>] <length> (a partir (<of>)|depois (<of>)|após) {date}'
      - '[<ask>] (daqui [a]|dentro de) <length> [[é|será|cai|vai ser] <which_day>]'
      - <ask> em <length>
      - '[<ask>] {date} (+|mais) <length>'
      - (somar|adicionar) <length> a {date}
    set: { question: shift }
    sure: true
  - say:
      - <ask> (há <length> [atrás]|<length> atrás)
      - '[<ask>] <length> antes (<of>) {date}'
      - '[<ask>] {date} (-|−|menos) <length>'
    set: { question: shift, direction: earlier }
    sure: true
  - say: (há <length> [atrás]|<length> atrás)
    set: { question: shift, direction: earlier, mayBeTitle: true }

  - say:
      - <count> [tem|há|são|existem] (entre {date} e|(de|do) {date} (a|ao|até)) {end}
      - diferença [(de|em) {unit}] entre {date} e {end}
    set: { question: between }
    sure: true
  - say:
      - (<count> [falta[m]]|quanto falta|falta[m] <count>) <till> {until}
      - (<count> [falta[m]]|quanto falta|falta[m] <count>) <till> ((acabar|terminar) o|[o] (fim|final) do) ano
      - contagem regressiva [<till>] {until}
    set: { question: until }
    sure: true
  - say: '[há|faz] <count> [se passaram|passaram|faz|tem] desde {since}'
    set: { question: since }
    sure: true
  - say: (quantos anos (tem|tenho)|[qual [é] a] idade [de]|que idade tem) (quem nasceu|[se] [eu] nasci) [em] {past}
    set: { question: age }

  - say:
      - '[em] (que|qual) semana [do ano] (estamos|é [hoje|esta|essa])'
      - estamos em (que|qual) semana [do ano]
      - '[<what_is>] [<the>] (semana (atual [do ano]|do ano)|número da semana [atual]) [[de] {date}]'
      - semana {week} (de|do) {year}
    set: { question: week }
  - say: (que|qual [é] [o]) dia do ano (é [{date}]|estamos)
    set: { question: dayOfYear }
  - say: '[em] (que|qual) ano estamos|ano atual'
    set: { question: year }
  - say: '[em] (que|qual) mês estamos'
    set: { question: month }
  - say: ['{year} [é|foi|será|vai ser] [um] [ano] bissexto', 'ano bissexto {year}']
    set: { question: leapYear }
  - say: '[quando (é|será)|<what_is>] [o] próximo ano bissexto'
    set: { question: leapYear, direction: later }
  - say: '[(quando|qual) foi] [o] último ano bissexto'
    set: { question: leapYear, direction: earlier }
  - say: ['quantos dias (tem|teve|terá) [o|em] ({month}|{year})', '({month}|{year}) tem quantos dias']
    set: { question: length }
    sure: true
rules:
  which_day: '[em] (que|qual [o|a]) (dia [da semana]|data)'
  ask: (<which_day>|quando) (é|será|foi|era|cai|vai ser)|data
  length: ({span} [corridos]|{weekdays} dias úteis)
  count: ([quantos|quantas|número de|contar] {unit}|quanto tempo)
  till: (para|pra|pro|até)
lists:
  near: { yesterday: ontem, today: hoje|hj, tomorrow: amanhã }
  unit: { weekdays: dias úteis, days: 'dias [corridos]', weeks: semanas, months: meses, years: anos }
texts:
  name: Data
  today: hoje
  comma: ', '
  weekdays: '{count, plural, =1 {# dia útil} other {# dias úteis}}'
  days: '{count, plural, =1 {# dia} other {# dias}}'
  weeks: '{count, plural, =1 {# semana} other {# semanas}}'
  months: '{count, plural, =1 {# mês} other {# meses}}'
  years: '{count, plural, =1 {# ano} other {# anos}}'
  ahead: Daqui a {span}
  ago: Há {span}
  before: '{span} antes de {date}'
  after: '{span} depois de {date}'
  fromTo: '{start} → {end}'
  localFeast: '{feast} ({country})'
  readAs: Lido como {date}, e não {other}.
  firstNotCounted: A primeira data não é contada.
  holidaysCounted: Os feriados não são descontados.
  fromToday: A partir de hoje
  isoWeek: Semana ISO
  dayOfYear: Dia do ano
  inDays: Em dias
  inWeeks: Em semanas
  byCalendar: Pelo calendário
  inWeekdays: De segunda a sexta
  day: Dia {number}
  week: Semana {week}
  weekOfYear: Semana {week} de {year}
  byIso: Pela ISO 8601, a semana começa na segunda-feira, e a semana 1 contém a primeira quinta-feira do ano.
  isSo: Sim
  isNotSo: Não
  leap: '{year} é um ano bissexto: tem 366 dias'
  notLeap: '{year} não é um ano bissexto: tem 365 dias'
  nextLeapYear: O próximo ano bissexto
  lastLeapYear: O último ano bissexto
  leapYearBefore: Ano bissexto anterior
  leapYearAfter: Ano bissexto seguinte
examples:
  que dia é hoje: { question: day }
  quantos dias faltam para o natal: { question: until, unit: days }
  10 dias úteis a partir de 18/07/2026: { question: shift, weekdays: 10 }
never: [o dia depois de amanhã, 25 de março, semana 12, sexta-feira 13, 12 semanas de gravidez]
