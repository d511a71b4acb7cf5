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
examples: [jours fériés en belgique, prochain jour férié france]
never: [jour férié payé double, vacances scolaires]
