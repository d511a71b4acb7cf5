# Model-written.
rules:
  what: '[<what_is>|combien (font|fait)|calcul[e|er] [de]] [<the>]'
  pct: pourcentage|pour-cent|%
  by: par|sur|x|×|*
  shape: "[d'un|d'une|du|de [la]]"
  be: '[de|=]'
  round: '[de|avec [un]] ((rayon|r) <be> {radius}|{radius} de rayon|diamètre <be> {diameter}|{diameter} de diamètre)'
  height: '[et] [de] ((hauteur|h) <be> {height}|{height} de (haut|hauteur))'
  side: '[de] ((côté|arête) <be> {side}|{side} de côté)'
  area: aire|surface
  unit: '[en {to}]'
lists:
  asking:
    question: <what_is>|combien (font|fait|vaut|valent)|ça fait combien|que (vaut|font)
    order: calcul|calcule|calculer|résoudre|résous|=
  paid: &periods
    hour: (par|de l'|/) heure|/ h
    day: (par|/) jour
    week: (par|/) semaine
    month: (par|/) mois|mensuel
    year: (par|/) an|annuel
  wanted: *periods
sentences:
  - '{sum}'
  - '{asking} [<the>] {sum}'
  - '[{asking}] [<the>] {sum} en ({to}|{currency})'
  - say: '{sum} (=|égal[e] [combien]|[ça] (fait|font) combien)'
    set: { asking: order }
  - say: (calculatrice|calculette) [scientifique|simple] [en ligne] [gratuite]|calcul [de] pourcentage
    set: { keypad: open }
  - say: ['(additionner|additionne) {a} et {b}', '<what> somme de {a} et [de] {b}']
    set: { question: add }
  - say: (soustraire|retirer|enlever) {b} (de|à) {a}
    set: { question: subtract }
  - say: ['(multiplier|multiplie) {a} par {b}', '<what> produit de {a} (et|par) {b}']
    set: { question: multiply }
  - say: ['(diviser|divise) {a} (par|en) {b}', 'combien de fois {b} dans {a}']
    set: { question: divide }
  - say: <what> carré de {a}
    set: { question: square }
  - say:
      - <what> {a} (plus|+|avec) {percent} [de|d'] (tva|taxe[s]|augmentation)
      - (augmenter {a} de {percent}|ajouter {percent} à {a}|<what> {percent} d'augmentation sur {a})
    set: { question: raise }
  - say:
      - <what> ({percent} de (réduction|remise|rabais)|(réduction|remise|rabais) de {percent}) sur {a}
      - <what> {a} (avec|moins) {percent} de (réduction|remise|rabais)
      - (réduire|diminuer|baisser) {a} de {percent}
    set: { question: lower }
  - say:
      - <what> {a} sur {b} (en|[ça fait|c'est] combien (de|en)) <pct>
      - (<what>|quel) pourcentage [de|représente] {a} (sur|par rapport à) {b}
    set: { question: share }
  - say: <what> {a} en <pct>
    set: { question: asPercentage }
  - say:
      - <what> (pourcentage (d'|de)|taux (d'|de)) (augmentation|évolution|variation|baisse) (de {a} à|entre {a} et) {b}
      - '[évolution|variation] de {a} à {b} en <pct>'
    set: { question: change }
  - say: '{a} en [nombre] décimal'
    set: { question: decimal }
  - say: ['{a} en fraction', 'simplifier [la fraction] {a}']
    set: { question: fraction }
  - "[[comment] (écrire|s'écrit|écrit-on)] {spelt} en [toutes] lettre[s]"
  - comment (écrire|s'écrit|écrit-on) {spelt}
  - "[combien d'heures|durée] de {from} à {until} [(moins|avec) {pause} [de pause]]"
  - (combien (d'heures|de temps)|durée|nombre d'heures) entre {from} et {until} [(moins|avec) {pause} [de pause]]
  - résoudre l'équation {sum}
  - (tracer|trace|courbe [de]|graphe [de]) [(y|f \( x \)) =] {curve}
  - say: <what> <area> <shape> (cercle|disque) [<round> <unit>]
    set: { formula: circleArea }
  - say: <what> (circonférence|périmètre) <shape> cercle [<round> <unit>]
    set: { formula: circumference }
  - say: <what> <area> <shape> carré [<side> <unit>]
    set: { formula: squareArea }
  - say: <what> <area> (<shape> rectangle|[<shape> (rectangle|pièce)] [de] {length} <by> {width} <unit>)
    set: { formula: rectangleArea }
  - say: <what> périmètre <shape> rectangle [[de] {length} <by> {width} <unit>]
    set: { formula: perimeter }
  - say: <what> <area> <shape> triangle [([et] [de] base <be> {base}; <height>) <unit>]
    set: { formula: triangleArea }
  - say: <what> hypoténuse [de] {base} et {height} <unit>
    set: { formula: hypotenuse }
  - say: <what> volume <shape> (sphère|boule) [<round> <unit>]
    set: { formula: sphereVolume }
  - say: <what> <area> <shape> sphère [<round> <unit>]
    set: { formula: sphereArea }
  - say: <what> volume <shape> cube [<side> <unit>]
    set: { formula: cubeVolume }
  - say: <what> volume (<shape> pavé [droit]|[<shape> pavé [droit]] [de] {length} <by> {width} <by> {height} <unit>)
    set: { formula: boxVolume }
  - say: <what> volume <shape> cylindre [([et] <round>; <height>) <unit>]
    set: { formula: cylinderVolume }
  - say: <what> volume <shape> cône [([et] <round>; <height>) <unit>]
    set: { formula: coneVolume }
  - say:
      - <what> [mon] imc ([pour|et] {weight}; [pour|et] {stature})
      - (calcul[er|ateur] [de] [l'|mon|son] (imc|indice de masse corporelle)|imc calcul)
    set: { formula: bmi }
  - say:
      - <what> intérêts composés [sur|de] {principal} ([à] {rate}; [sur|pendant] {term})
      - (calcul[ateur]|calculatrice|simulateur) [d'|des] intérêts composés
    set: { formula: compound }
  - "{pay} {paid} (en|[ça fait|c'est] combien) {wanted} [(pour|à) {hours} (h|heures) [par semaine]]"
texts:
  name: Calculatrice
  empty: Saisissez un calcul ou utilisez les touches
  keypad: Clavier
  sum: Calcul
  deg: Deg
  rad: Rad
  switchAngle: changer l’unité des angles
  key:
    {
      root: Racine carrée,
      power: Puissance,
      factorial: Factorielle,
      open: Ouvrir une parenthèse,
      close: Fermer la parenthèse,
      delete: Effacer,
      clear: 'AC, tout effacer',
      decimal: Virgule,
    }
  refusal:
    {
      incomplete: Calcul incomplet,
      byZero: Division par zéro,
      notReal: Pas de résultat réel,
      notDefined: Non défini,
      notWhole: Il faut un nombre entier,
      tooLarge: Trop grand,
      tooSmall: Trop petit,
      unlikeUnits: Unités incompatibles,
      belowAbsoluteZero: Sous le zéro absolu,
    }
  read:
    share: '{a} en pourcentage de {b}'
    change: Variation de {a} à {b}
    asPercentage: '{a} en pourcentage'
    whole: Le nombre dont {a} représente {percent}
    decimal: '{a} en nombre décimal'
    fraction: '{a} en fraction'
    words: '{a} en lettres'
  inRadians: 'En radians : {result}'
  difference: Un écart de température
  year: Une année compte ici 365 jours
  daysLater: '{count, plural, one {Le lendemain} other {# jours plus tard}}'
  daysEarlier: '{count, plural, one {La veille} other {# jours plus tôt}}'
  span: De {from} à {to}
  spanOvernight: De {from} à {to} le lendemain
  pause: Moins {pause}
  hours: '{hours, plural, one {# heure} other {# heures}}'
  noRealRoot: Pas de solution réelle
  complexRoots: 'Dans les complexes : {roots}'
  graphRange: '{unknown} de {from} à {to}'
  graphSummary: Courbe passant par {points}. Les flèches la déplacent, plus et moins règlent le zoom.
  function: Fonction
  zoomIn: Zoom avant
  zoomOut: Zoom arrière
  reset: Recentrer
  checkFields: Vérifiez les nombres ci-dessous
  bmiClass: '{group, select, underweight {Insuffisance pondérale (moins de 18,5)} healthy {Corpulence normale (18,5 à 24,9)} overweight {Surpoids (25 à 29,9)} other {Obésité (30 ou plus)}}, selon les classes de l’OMS pour les adultes.'
  formula:
    {
      circleArea: Aire du disque,
      circumference: Circonférence,
      squareArea: Aire du carré,
      rectangleArea: Aire du rectangle,
      perimeter: Périmètre,
      triangleArea: Aire du triangle,
      hypotenuse: Hypoténuse,
      sphereVolume: Volume de la sphère,
      sphereArea: Aire de la sphère,
      cubeVolume: Volume du cube,
      boxVolume: Volume du pavé,
      cylinderVolume: Volume du cylindre,
      coneVolume: Volume du cône,
      bmi: Indice de masse corporelle,
      compound: Avec intérêts composés,
      interest: Intérêts,
      heightByRatio: Hauteur,
      widthByRatio: Largeur,
      aspectRatio: Format d’image,
      hourPay: Salaire horaire,
      dayPay: Salaire par jour,
      weekPay: Salaire par semaine,
      monthPay: Salaire mensuel,
      yearPay: Salaire annuel,
      radius: Rayon,
      diameter: Diamètre,
      side: Côté,
      length: Longueur,
      width: Largeur,
      height: Hauteur,
      base: Base,
      weight: Poids,
      principal: Capital initial,
      rate: Taux annuel,
      years: Années,
      times: Fois par an,
      across: Horizontal,
      down: Vertical,
      hoursAWeek: Heures par semaine,
      weeks: Semaines par an,
    }
examples: [combien font 12 fois 7, 20% de 150, de 8h30 à 17h, aire d'un cercle de rayon 2 m]
never: [3 fois par jour, 7 sur 7, 4 saisons, 20 minutes, 24 heures du mans, 4 fois sans frais]
