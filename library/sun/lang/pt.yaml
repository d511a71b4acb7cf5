# Model-written.
rules:
  when: '[a] que horas|quando'
  where_when: ([(<in>) {place}|aqui]; [[de|em] {day}])
lists:
  moment:
    sunrise: nascer do sol
    sunset: pôr do sol
    both: nascer e [o] pôr do sol
    solarNoon: meio-dia solar
    daylight: duração do dia|horas de (luz|sol)
sentences:
  - '[(<when>) (é|será|vai ser)|[<what_is>] [<the>] (horário|hora) do] [<the>] {moment} <where_when>'
  - say: '[(horário|hora) do] {moment} ({place}; [{day}])'
    sure: false
  - (<when>) foi o {moment} ([(<in>) {place}]; [{pastDay}])
  - say: (<when>) (o sol (nasce|vai nascer)|nasce o sol) <where_when>
    set: { moment: sunrise }
  - say: (<when>) (o sol (se põe|vai se pôr)|se põe o sol) <where_when>
    set: { moment: sunset }
  - say: (<when>) (amanhece|clareia) <where_when>
    set: { moment: dawn }
  - say: (<when>) (anoitece|escurece) <where_when>
    set: { moment: dusk }
texts:
  name: Sol
  moment:
    {
      dawn: Amanhecer,
      sunrise: Nascer do sol,
      solarNoon: Meio-dia solar,
      sunset: Pôr do sol,
      dusk: Anoitecer,
      both: Nascer e pôr do sol,
      daylight: Duração do dia,
    }
  heading: '{moment}: {place}'
  length: '{minutes, plural, =0 {{hours} h} other {{hours, plural, =0 {} other {# h }}{minutes} min}}'
  alwaysDown: O sol não nasce neste dia
  alwaysUp: O sol não se põe neste dia
  neverDark: A noite não chega a escurecer
  otherDay: A data também pode ser {day}.
  others: 'Procurava outro lugar? Há também: {places}.'
examples:
  pôr do sol em lisboa: { moment: sunset, place: Lisboa }
  que horas o sol nasce amanhã no recife: { moment: sunrise }
never: [frases pôr do sol, pousada nascer do sol, amanhecer parte 2]
