# Model-written.
sentences:
  # Today, or the day beside it.
  - say:
      - "[<what_is>] [la] date ([d'|de] {near}|du jour|actuelle)"
      - (quel jour|quelle date|le combien) (sommes-nous|est-on|on est|est-il|nous sommes|c'est) [{near}]
      - (on est|nous sommes|c'est) (quel jour|quelle date|le combien) [{near}]
      - (quel jour|quelle date) [serons-nous|sera-t-on|était-on|étions-nous|est] {near}
      - <what_is> la date
    set: { question: day }
  # Any one date.
  - say:
      - <which_day> (est|sera|tombe|tombera|serons-nous) {date}
      - "{date} [c'est|tombe] quel jour [de la semaine]"
      - jour de la semaine [du] {date}
      - (quand (est|tombe|sera|a lieu|aura lieu)|c'est quand|[<what_is>] [la] date [<of>]) [l'] {feast} [[en] {year}]
      - "{feast} (date|c'est quand) [{year}]"
      - '{feastOfYear} [date]'
    set: { question: day }
    sure: true
  - say: (<which_day> (était|était-ce|tombait|étions-nous) {past}|quand était {pastFeast} [[en] {year}])
    set: { question: day }
    sure: true
  # A length of time from a date.
  - say:
      - "[<ask>] <length> (après|à (partir|compter) (de|du|d')) {date}"
      - <ask> dans <length>
      - dans <length> (on sera|nous serons) (quel jour|le combien)
      - '[<ask>] {date} (+|plus) <length>'
    set: { question: shift }
    sure: true
  - say:
      - <ask> il y a <length>
      - '[<ask>] (<length> avant {date}|{date} (-|−|moins) <length>)'
    set: { question: shift, direction: earlier }
    sure: true
  - say: dans <length>
    set: { question: shift, mayBeTitle: true }
  - say: il y a <length>
    set: { question: shift, direction: earlier, mayBeTitle: true }
  # Counting.
  - say: <count> (entre {date} et|(du|de) {date} (au|à|jusqu'au)) {end}
    set: { question: between }
    sure: true
  - say:
      - <count> (avant|jusqu'à|jusqu'au|jusqu'en|d'ici) {until}
      - <count> (avant|jusqu'à) la fin de l'année
      - dans combien (de|d') ({unit}|temps) [c'est|est|sera] {until}
      - (compte à rebours|décompte) [avant|jusqu'à|jusqu'au|pour|de] {until}
    set: { question: until }
    sure: true
  - say: <count> [écoulés|se sont écoulés] depuis {since}
    set: { question: since }
    sure: true
  - say:
      - (quel âge [j'ai|ai-je|a-t-on|a (une personne|quelqu'un)]|[calcul] âge) [si] [je suis|on est] né[e] {past}
      - né[e] {past} (quel âge|âge)
    set: { question: age }
  # Weeks, months and years.
  - say:
      - "[<what_is>] [le] (numéro|n °|no|num) [de [la]] semaine [actuel[le]|en cours|[du|d'] {date}]"
      - semaine (actuelle|en cours|numéro|paire ou impaire)
      - ([en|dans|à] quelle semaine (sommes-nous|est-on|on est)|(on est|nous sommes) [en|à] quelle semaine) [aujourd'hui]
      - quelle semaine [est|tombe] {date}
      # `semaine 12` alone may be of a pregnancy.
      - '[date[s] [de la]] semaine {week} [de|en] {year}'
      - (date[s] [de la]|quand (est|commence) la) semaine {week}
    set: { question: week }
  - say: (quantième [du jour]|(quel|numéro du) jour de l'année [sommes-nous]) [{date}]
    set: { question: dayOfYear }
  - say: '[en] quelle année (sommes-nous|est-on|on est)|on est en quelle année'
    set: { question: year }
  - say: '[en] quel mois (sommes-nous|est-on|on est)'
    set: { question: month }
  - say: ({year} [est|est-elle|est-il|était|sera] [une] [année] bissextile|année bissextile {year})
    set: { question: leapYear }
  - say: "[<what_is>|quand (est|sera)|c'est quand] [la] prochaine année bissextile"
    set: { question: leapYear, direction: later }
  - say: '[<what_is>|quand était] [la] dernière année bissextile'
    set: { question: leapYear, direction: earlier }
  - say: (combien|nombre) de jours [y a-t-il] (en|dans|au) ({month}|{year})
    set: { question: length }
    sure: true
rules:
  which_day: quel jour [de la semaine]|quelle date
  ask: <which_day> [serons-nous|sera-t-on|on sera|étions-nous|était-on|était-ce]|[<what_is> la] date
  length: '{span}|{weekdays} <weekdays>'
  # A `jour ouvrable` may be a Saturday, so it is not here.
  weekdays: jour[s] ouvré[s]
  count: ([(combien|[calcul [du]] nombre) (de|d')] {unit}|combien de temps) [y a-t-il|il y a|reste-t-il|il reste|restant[s]]
lists:
  near: { yesterday: hier, today: aujourd'hui, tomorrow: demain }
  unit:
    { weekdays: <weekdays>, days: 'jour[s]|dodo[s]', weeks: 'semaine[s]', months: mois, years: ans|années }
texts:
  name: Date
  today: aujourd’hui
  comma: ', '
  weekdays: '{count, plural, one {# jour ouvré} other {# jours ouvrés}}'
  days: '{count, plural, one {# jour} other {# jours}}'
  weeks: '{count, plural, one {# semaine} other {# semaines}}'
  months: '{count, plural, one {# mois} other {# mois}}'
  years: '{count, plural, one {# an} other {# ans}}'
  ahead: Dans {span}
  ago: Il y a {span}
  # A date may be "aujourd’hui" or a feast, which take no "le" or "du".
  before: '{date} moins {span}'
  after: '{date} plus {span}'
  fromTo: '{start} → {end}'
  localFeast: '{feast} ({country})'
  readAs: Lu comme {date}, et non {other}.
  firstNotCounted: Le premier jour n’est pas compté.
  holidaysCounted: Les jours fériés ne sont pas déduits.
  fromToday: À partir d’aujourd’hui
  isoWeek: Semaine ISO
  dayOfYear: Jour de l’année
  inDays: En jours
  inWeeks: En semaines
  byCalendar: Selon le calendrier
  inWeekdays: Du lundi au vendredi
  day: Jour {number}
  week: Semaine {week}
  weekOfYear: Semaine {week} de {year}
  byIso: 'Selon l’ISO 8601 : la semaine commence le lundi, et la semaine 1 contient le premier jeudi de l’année.'
  isSo: Oui
  isNotSo: Non
  leap: '{year} est bissextile : elle compte 366 jours'
  notLeap: '{year} n’est pas bissextile : elle compte 365 jours'
  nextLeapYear: La prochaine année bissextile
  lastLeapYear: La dernière année bissextile
  leapYearBefore: Bissextile précédente
  leapYearAfter: Bissextile suivante
examples:
  on est quel jour: { question: day }
  combien de semaines avant pâques 2030: { question: until, unit: weeks, until: { iso: '2030-04-21' } }
  10 jours ouvrés avant le 18/07/2026: { question: shift, direction: earlier, weekdays: 10 }
never: [28 jours plus tard, semaine 12, date de péremption, marché de noël, le jour d'après]
