# Model-written.
rules:
  where_when: ([[<in>] {place}|ici]; [{day}])
  when: à quelle heure|quand|quelle heure
lists:
  moment:
    sunrise: lever [du|de] soleil
    sunset: (coucher|couché) [du|de] soleil
    both: lever [et] coucher [du|de] soleil
    solarNoon: midi solaire
    daylight: durée (du jour|de la journée)
sentences:
  - "[<when> [est]|[<what_is>] [l'] (heure[s]|horaire[s]) [du|de]|<what_is>] [le|la] {moment} <where_when> [heure]"
  - '{place} {moment} [{day}]'
  - say: <when> (se lève le soleil|le soleil se (lève|lève-t-il)) <where_when>
    set: { moment: sunrise }
  - say: <when> (se couche le soleil|le soleil se (couche|couche-t-il)) <where_when>
    set: { moment: sunset }
  - say: (<when> (fait-il|il fait) jour|heure de l'aube) <where_when>
    set: { moment: dawn }
  - say: (<when> ((fait-il|il fait) nuit|tombe la nuit)|heure du crépuscule) <where_when>
    set: { moment: dusk }
texts:
  name: Soleil
  moment:
    {
      dawn: Aube,
      sunrise: Lever du soleil,
      solarNoon: Midi solaire,
      sunset: Coucher du soleil,
      dusk: Crépuscule,
      both: Lever et coucher du soleil,
      daylight: Durée du jour,
    }
  heading: '{moment} : {place}'
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  alwaysDown: Le soleil ne se lève pas de la journée
  alwaysUp: Le soleil ne se couche pas de la journée
  neverDark: Il fait clair toute la nuit
  otherDay: La date peut aussi désigner le {day}.
  others: 'Vous cherchiez peut-être : {places}.'
examples:
  coucher du soleil à brest: { moment: sunset, place: Brest }
  à quelle heure se lève le soleil demain à oslo: { moment: sunrise, place: Oslo }
never: [coucher de soleil dessin, roi soleil]
