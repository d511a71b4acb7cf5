# Model-written.
# Months, weekdays and words such as "demain" and "l’année prochaine" come from Intl.
forms:
  day:
    - '{days}'
    - '[le] [{step}] {weekday}'
    - '[le] {weekday} ({step}|[de] {weeks})'
    - '[le] [{weekday}] [le] {figures}'
    - '[le] [{weekday}] [le] {date} {month} [{year}|[de] {years}|{shortYear}|{step}]'
    - '[le|la|l] ({step} {feast}|{feast} [[en|de] ({year}|{years})|{step}])'
    - (dans|d'ici) {ahead}
    - il y a {ago}
  month:
    - '{months}'
    - '[[le] mois (de|d)] {month} [{year}|[de] {years}|{step}]'
    - '{monthNumber}/{year}'
  year:
    - "[l'an|l'année|année] {year}"
    - '{years}'
months: { jan: 1, fév: 2, sep: 9 }
dates:
  - premier
  - deux
  - trois
  - quatre
  - cinq
  - six
  - sept
  - huit
  - neuf
  - dix
  - onze
  - douze
  - treize
  - quatorze
  - quinze
  - seize
  - dix-sept
  - dix-huit
  - dix-neuf
  - vingt
  - vingt et un
  - vingt-deux
  - vingt-trois
  - vingt-quatre
  - vingt-cinq
  - vingt-six
  - vingt-sept
  - vingt-huit
  - vingt-neuf
  - trente
  - trente et un
endings: [er]
steps: { dernier: -1, dernière: -1, passé: -1, ce: 0, prochain: 1, prochaine: 1 }
near:
  day: { aujourd hui: 0, ajd: 0, auj: 0, maintenant: 0, ce soir: 0, ce jour: 0 }
  week: { semaine dernière: -1, semaine prochaine: 1 }
  month: { mois dernier: -1, ce mois: 0, mois prochain: 1 }
  year: { l’an dernier: -1, année dernière: -1, l’an prochain: 1, année prochaine: 1 }
feasts:
  new_year: [Jour de l’an, nouvel an, premier de l’an]
  epiphany: [Épiphanie]
  valentine: [Saint-Valentin, st valentin]
  patrick: [Saint-Patrick, st patrick]
  shrove_tuesday: [Mardi gras]
  ash_wednesday: [Mercredi des Cendres]
  palm_sunday: [Dimanche des Rameaux, rameaux, les rameaux]
  maundy_thursday: [Jeudi saint]
  good_friday: [Vendredi saint]
  easter: [Pâques, dimanche de pâques, jour de pâques]
  orthodox_easter: [Pâques orthodoxe, pâque orthodoxe, pâques orthodoxes]
  easter_monday: [Lundi de Pâques]
  ascension: [Ascension, jeudi de l’ascension, jeudi ascension]
  pentecost: [Pentecôte, dimanche de pentecôte]
  whit_monday: [Lundi de Pentecôte, lundi pentecôte]
  assumption: [Assomption]
  halloween: [Halloween]
  all_saints: [Toussaint]
  black_friday: [Black Friday, vendredi fou]
  advent: [Premier dimanche de l’Avent, 1er dimanche de l’avent]
  christmas_eve: [Veille de Noël, réveillon de noël]
  christmas: [Noël, jour de noël]
  new_years_eve: [Saint-Sylvestre, st sylvestre, réveillon du nouvel an]
  thanksgiving: [Action de grâce, action de grâces]
  labour_day: [Fête du Travail]
  mothers_day: [Fête des Mères]
  fathers_day: [Fête des Pères]
  lunar_new_year: [Nouvel An chinois, nouvel an lunaire]
doubtful: [mars, avril, noël, toussaint, ascension, rameaux]
