# Model-written.
sentences:
  - say:
      - (che|quale) (giorno|data) [della settimana] (è|siamo) [{near}]
      - '[<what_is>] [la] data [di] {near}|data odierna'
      - '{near} che giorno (è|era|sarà)'
      - quanti ne abbiamo [{near}]
    set: { question: day }
  - say:
      - '[in|di] <which_day> (è|sarà|cade|cadrà|viene|capita) {date} [[nel] {year}]'
      - '{date} <which_day> (è|sarà|cade)'
      - giorno della settimana [del|dell] {date}
      - quando (è|sarà|cade|cadrà|viene|si festeggia) {feast} [[nel] {year}]
      - data [<of>] {feast} [[nel] {year}]
      - '{feast} [{year}] (data|quando (è|cade))'
      - '{feastOfYear}'
    set: { question: day }
    sure: true
  - say:
      - '[in|di] <which_day> <was> {past} [[nel] {year}]'
      - (quando|<which_day>) <was> {pastFeast} [[nel] {year}]
      - '{past} <which_day> <was>'
    set: { question: day }
    sure: false
  - say:
      - '[<ask>] <length> (<from>|a partire <from>|dopo) {date} [<which_day> (è|sarà)]'
      - <ask> (tra|fra) <length>
      - (tra|fra) <length> <which_day> (è|sarà)
      - '[<ask>] {date} (+|più) <length>'
      - (aggiungi|aggiungere) <length> (a|al|all) {date}
    set: { question: shift }
    sure: true
  - say:
      - <ask> <length> (fa|prima <of> {date})
      - <length> fa <which_day> era
      - '[<ask>] {date} (-|−|meno) <length>'
    set: { question: shift, direction: earlier }
    sure: true
  - say: <length> (fa|prima <of> {date})
    set: { question: shift, direction: earlier, mayBeTitle: true }
    sure: true
  - say: (tra|fra) <length>
    set: { question: shift, mayBeTitle: true }
  - say:
      - <count> [ci sono|sono|passano|c'è|passa] (tra|fra|<from>) {date} (e|ed|[fino] <until>|-) {end}
      - differenza [in|di] [{unit}] (tra|fra) {date} e {end}
    set: { question: between }
    sure: true
  - say:
      - (<count> [mancano|manca|mancanti|restano] [ancora]|quanto manca) ([fino] <until>|per) {until}
      - (<count> [mancano|manca|restano]|quanto manca) (alla|a) fine [dell] anno
      - (tra|fra) (quanti|quante) {unit} è {until}
      - (conto alla rovescia|count-down) [per|<until>] {until}
    set: { question: until }
    sure: true
  - say: <count> [[sono|è] (passati|passate|passato|trascorsi|trascorse)] <from> {since} [(a|ad) oggi]
    set: { question: since }
    sure: true
  - say: (quanti anni (ho|ha|hai) [se [sono|è|sei]|chi è|una persona|uno]|[calcolo] età) (nato|nata) [nel|l] {past}
    set: { question: age }
  - say:
      - "[<what_is>] [il] numero [della|di] settimana [dell'anno] [corrente|attuale|[di|del|dell] {date}]"
      - settimana (corrente|attuale|dell'anno)
      - "[in] (che|quale) settimana [dell'anno] (siamo|è [questa|{date}]|era {past})"
      - '[quando è [la]|date] settimana [numero] {week} [del] {year}'
      - quando è [la] settimana [numero] {week}
    set: { question: week }
  - say: (che|quale|numero [del]) giorno dell'anno [è|siamo] [{date}]
    set: { question: dayOfYear }
  - say: in (che|quale) anno siamo|che anno è [oggi|adesso]|anno corrente
    set: { question: year }
  - say: in (che|quale) mese siamo|che mese è [oggi|adesso]
    set: { question: month }
  - say: '{year} [è|era|sarà|è stato] [un] [anno] bisestile|anno bisestile {year}'
    set: { question: leapYear }
  - say: '[quando (è|sarà)|<what_is>] [il] prossimo anno bisestile'
    set: { question: leapYear, direction: later }
  - say: '[quando è stato] [l] ultimo anno bisestile'
    set: { question: leapYear, direction: earlier }
  - say: quanti giorni (ha|aveva|avrà|ci sono (a|ad|in|nel)) [il mese di] ({month}|{year})
    set: { question: length }
    sure: true
rules:
  which_day: (che|quale) (giorno [della settimana]|data)
  was: era|fu|è (stato|stata|caduto|caduta)|cadeva
  ask: <which_day> (è|sarà|era)|data
  until: a|ad|al|all|alla
  length: '{span}|{weekdays} <weekdays>'
  weekdays: giorni lavorativi
  count: '[quanti|quante|numero di|calcolo|calcola|conta] {unit}|quanto tempo'
lists:
  near: { yesterday: ieri, today: oggi, tomorrow: domani }
  unit:
    weekdays: <weekdays>
    days: giorni|gg
    weeks: settimane
    months: mesi
    years: anni
texts:
  name: Data
  today: oggi
  comma: ', '
  weekdays: '{count, plural, one {# giorno lavorativo} other {# giorni lavorativi}}'
  days: '{count, plural, one {# giorno} other {# giorni}}'
  weeks: '{count, plural, one {# settimana} other {# settimane}}'
  months: '{count, plural, one {# mese} other {# mesi}}'
  years: '{count, plural, one {# anno} other {# anni}}'
  ahead: Tra {span}
  ago: '{span} fa'
  before: '{date} meno {span}'
  after: '{date} più {span}'
  fromTo: '{start} → {end}'
  localFeast: '{feast} ({country})'
  readAs: Letto come {date}, non {other}.
  firstNotCounted: La prima data non è contata.
  holidaysCounted: I giorni festivi non sono esclusi.
  fromToday: Da oggi
  isoWeek: Settimana ISO
  dayOfYear: Giorno dell’anno
  inDays: In giorni
  inWeeks: In settimane
  byCalendar: Secondo il calendario
  inWeekdays: Da lunedì a venerdì
  day: Giorno {number}
  week: Settimana {week}
  weekOfYear: Settimana {week} del {year}
  byIso: 'Secondo ISO 8601: le settimane iniziano di lunedì, e la prima contiene il primo giovedì dell’anno.'
  isSo: 'Sì'
  isNotSo: 'No'
  leap: 'Il {year} è bisestile: ha 366 giorni'
  notLeap: 'Il {year} non è bisestile: ha 365 giorni'
  nextLeapYear: Il prossimo anno bisestile
  lastLeapYear: L’ultimo anno bisestile
  leapYearBefore: Bisestile precedente
  leapYearAfter: Bisestile successivo
examples: [che giorno è oggi, quanto manca a pasqua, in che settimana siamo]
never: [settimana enigmistica, settimana 12, 28 giorni dopo, natale a new york, auguri di pasqua]
