# Model-written.
sentences:
  - say:
      - '[<what_is>|liste des|calendrier des|dates des] [les] jour[s] férié[s] ([<where>]; [[en|de|pour] {year}])'
      - "[<what_is>|quand est|c'est quand] [le|les] prochain[s] jour[s] férié[s] [<where>]"
      - fériés ([<where>]; {year})
    sure: true
rules:
  where: '[<in>|<of>] {place}|{nation}'
lists:
  nation:
    {
      BE: belges,
      CA: canadiens,
      CH: suisses,
      DE: allemands,
      ES: espagnols,
      FR: français,
      IT: italiens,
      LU: luxembourgeois,
      US: américains,
    }
texts:
  name: Jours fériés
  inYear: Jours fériés en {year}
  next: 'Prochain jour férié : {area}'
  notIn: 'Sauf : {regions}'
  notEverywhere: Pas dans toutes les régions
  more: '{count, number} de plus dans certaines régions'
  disputed: Une seconde source ne confirme pas cette liste. Il peut y manquer un jour, ou y en avoir un de trop.
  short: 'Cette liste est incomplète : certaines dates ne sont pas encore annoncées.'
  comma: ', '
  stop: '. '
  days:
    new_years_day: Jour de l’an
    epiphany: Épiphanie
    maundy_thursday: Jeudi saint
    good_friday: Vendredi saint
    holy_saturday: Samedi saint
    easter_sunday: Pâques
    easter_monday: Lundi de Pâques
    ascension_day: Ascension
    pentecost: Pentecôte
    pentecost_monday: Lundi de Pentecôte
    corpus_christi: Fête-Dieu
    assumption_day: Assomption
    all_saints_day: Toussaint
    all_souls_day: Jour des morts
    reformation_day: Fête de la Réformation
    immaculate_conception: Immaculée Conception
    christmas_eve: Veille de Noël
    christmas_day: Noël
    second_day_of_christmas: Lendemain de Noël
    boxing_day: Lendemain de Noël
    saint_stephens_day: Saint-Étienne
    eid_al_fitr: Aïd el-Fitr
    eid_al_adha: Aïd el-Adha
    islamic_new_year: Nouvel An musulman
    prophets_birthday: Naissance du Prophète
    chinese_new_year: Nouvel An chinois
    labor_day: Fête du Travail
    labour_day: Fête du Travail
    may_day: Fête de mai
    international_womens_day: Journée internationale des femmes
    independence_day: Fête de l’indépendance
    national_day: Fête nationale
    constitution_day: Jour de la Constitution
    republic_day: Fête de la République
    liberation_day: Fête de la Libération
    victory_day: Fête de la Victoire
    armistice_day: Armistice
    kings_birthday: Anniversaire du roi
    childrens_day: Journée des enfants
    substitute_holiday: Jour férié de remplacement
    german_unity_day: Jour de l’Unité allemande
    spring_bank_holiday: Jour férié de printemps
    martin_luther_king_jr_day: Jour de Martin Luther King
    washingtons_birthday: Anniversaire de Washington
    memorial_day: Jour du Souvenir
    juneteenth_national_independence_day: Juneteenth
    columbus_day: Jour de Christophe Colomb
    veterans_day: Journée des anciens combattants
    thanksgiving_day: Action de grâce
    coming_of_age_day: Jour de la majorité
    foundation_day: Jour de la fondation
    emperors_birthday: Anniversaire de l’empereur
    vernal_equinox_day: Équinoxe de printemps
    autumnal_equinox_day: Équinoxe d’automne
    showa_day: Jour de Shōwa
    greenery_day: Jour de la nature
    marine_day: Jour de la mer
    mountain_day: Jour de la montagne
    respect_for_the_aged_day: Jour du respect des aînés
    sports_day: Jour du sport
    culture_day: Jour de la culture
    labor_thanksgiving_day: Fête de la gratitude au travail
  marks:
    observed: reporté
    estimated: date estimée
  marked: '{name} ({marks})'
examples: [jours fériés en belgique, prochain jour férié france]
never: [jour férié payé double, vacances scolaires]
