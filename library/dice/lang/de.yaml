# Model-written.
rules:
  kind: würfel[n] [mit {sides} seiten]|{sides} (seitige[n|r]) würfel[n]|w {sides}
sentences:
  - '[online] (würfeln|wuerfeln) [online]'
  - (online|virtueller|digitaler) würfel|würfel (online|simulator|generator|werfen|rollen)|würfelsimulator
  - '[mit] [<a>|{count}] (<kind>) (werfen|würfeln|rollen) [online]'
  - (wirf|werfe|würfle|würfel|würfele|würfeln) [mal] [mit] (<a>|den|{count}) (<kind>)
  - (würfle|würfeln|wirf) {notation}|{notation} (würfeln|werfen)
texts:
  name: Würfel
  dice: '{count} Würfel mit {sides} Seiten'
  rolled: 'Gewürfelt: {faces}'
  rolledWithBonus: 'Gewürfelt: {faces}, dazu {bonus}'
  again: Neu würfeln
examples:
  würfeln: { count: null }
  wirf 3 würfel mit 8 seiten: { count: 3, sides: 8 }
  2w20 würfeln: { count: 2, sides: 20 }
never: [würfel, zwiebeln würfeln, würfel volumen, würfel basteln]
