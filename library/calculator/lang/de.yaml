# Model-written.
rules:
  what: '[<what_is>|wie viel (ist|sind)|berechne] [<the>]'
  pct: prozent|%
  by: mal|x|×|*
  of: (eines|einer|des|der|vom|von)
  round: '[mit] ((radius|r) [=] {radius}|(durchmesser|d) [=] {diameter})'
  height: '[und|mit] (höhe|h) [=] {height}'
  unit: '[in {to}]'

lists:
  asking:
    question: <what_is>|(wie viel|wieviel) (ist|sind|macht|ergibt)|was (ergibt|macht)
    order: berechne|rechne|löse|=
  paid: &periods
    hour: (pro|die|je|/) stunde|stundenlohn
    day: (pro|am|/) tag|tagessatz
    week: (pro|die|/) woche|wochenlohn
    month: (pro|im|/) monat|monatlich|monatsgehalt|monatslohn
    year: (pro|im|/) jahr|jährlich|jahresgehalt
  wanted: *periods

sentences:
  # These are sayings and names, and so set nothing to work out.
  - (ein mal eins|eins zu eins)
  - '{sum}'
  - '{asking} [<the>] {sum}'
  - '[{asking}] [<the>] {sum} in ({to}|{currency})'
  - say: '[{asking}] {sum} (=|gleich|berechnen|ausrechnen|lösen)'
    set: { asking: order }
  - say: '[online] (taschenrechner|rechner|prozentrechner) [online]'
    set: { keypad: open }
  - say: <what> {a} (plus|+|zzgl|zuzüglich) {percent} (mwst|mehrwertsteuer|steuer)
    set: { question: raise }
  - say:
      ['{a} um {percent} erhöhen', 'erhöhe {a} um {percent}', '<what> {percent} (aufschlag auf|mehr als) {a}']
    set: { question: raise }
  - say:
      - <what> {percent} (rabatt (auf|von|bei)|weniger als) {a}
      - <what> {a} (mit|minus|abzüglich) {percent} (rabatt|skonto)
      - '{a} um {percent} (reduzieren|verringern|senken)'
    set: { question: lower }
  - say: ['addiere {a} und {b}', '<what> summe (von|aus) {a} und {b}']
    set: { question: add }
  - say: (subtrahiere {b} von {a}|ziehe {b} von {a} ab)
    set: { question: subtract }
  - say: ['multipliziere {a} (mit|und) {b}', '<what> produkt (von|aus) {a} und {b}']
    set: { question: multiply }
  - say: ['(teile|dividiere) {a} durch {b}', 'wie oft (passt|geht) [die] {b} in [die] {a}']
    set: { question: divide }
  - say:
      [
        'prozentuale (veränderung|änderung|steigerung) [von] {a} (auf|zu) {b}',
        'von {a} auf {b} (in|wie-viel) <pct>',
      ]
    set: { question: change }
  - say: <what> {a} in <pct>
    set: { question: asPercentage }
  - say: ['(wie viel|wieviel) <pct> (sind|ist) {a} von {b}', '{a} von {b} (in|[sind] wie-viel) <pct>']
    set: { question: share }
  - say: '{a} (als|in) (dezimalzahl|kommazahl)'
    set: { question: decimal }
  - say: ['{a} (als|in) bruch', 'kürze {a}', '{a} kürzen']
    set: { question: fraction }
  - '[wie viele stunden [sind es]|stunden|zeit] [von] {from} bis {until} [(minus|abzüglich|mit) {pause} [pause]]'
  - '{spelt} (in (worten|wörtern|buchstaben)|ausgeschrieben)'
  - (zeichne|plotte|plot|graph [von]) [y =] {curve}
  - say: <what> (kreisfläche|fläche [<of>] kreis[es]) (<round> <unit>|berechnen)
    set: { formula: circleArea }
  - say: <what> (kreisumfang|umfang [<of>] kreis[es]) (<round> <unit>|berechnen)
    set: { formula: circumference }
  - say: <what> fläche [von] {length} <by> {width} <unit>
    set: { formula: rectangleArea }
  - say: <what> (kugelvolumen|volumen [<of>] kugel) (<round> <unit>|berechnen)
    set: { formula: sphereVolume }
  - say: <what> volumen [<of>] zylinder[s] ((<round>; <height>) <unit>|berechnen)
    set: { formula: cylinderVolume }
  - say: <what> (dreiecksfläche|(fläche|flächeninhalt) [<of>] dreieck[s]) ((grundseite {base}; <height>) <unit>|berechnen)
    set: { formula: triangleArea }
  - say: <what> (rechteckfläche|(fläche|flächeninhalt) [<of>] rechteck[s]) ({length} <by> {width} <unit>|berechnen)
    set: { formula: rectangleArea }
  - say: <what> umfang [<of>] rechteck[s] ({length} <by> {width} <unit>|berechnen)
    set: { formula: perimeter }
  - say: <what> hypotenuse ({base} und {height} <unit>|berechnen)
    set: { formula: hypotenuse }
  - say: <what> (kugeloberfläche|oberfläche [<of>] kugel) (<round> <unit>|berechnen)
    set: { formula: sphereArea }
  - say: <what> volumen ([[<of>] quader[s]] {length} <by> {width} <by> {height} <unit>|quader berechnen)
    set: { formula: boxVolume }
  - say: <what> (kegelvolumen|volumen [<of>] kegel[s]) ((<round>; <height>) <unit>|berechnen)
    set: { formula: coneVolume }
  - say: ['bmi [bei] ([und] {weight}; [und] {stature})', bmi-rechner, bmi berechnen]
    set: { formula: bmi }
  - say: ['zinseszins {principal} ([zu|bei|mit] {rate}; [über|für|auf] {term})', zinseszinsrechner]
    set: { formula: compound }
  - say: (seitenverhältnis [von]; {width} <by> {height})
    set: { formula: aspectRatio }
  - '{pay} {paid} [in|(ist|sind) (wie viel|wieviel)] {wanted}'

texts:
  name: Rechner
  empty: Rechnung eingeben oder Tasten benutzen
  keypad: Tasten
  sum: Rechnung
  deg: Deg
  rad: Rad
  switchAngle: Winkeleinheit wechseln
  key:
    root: Quadratwurzel
    power: Potenz
    factorial: Fakultät
    open: Klammer auf
    close: Klammer zu
    delete: Löschen
    clear: AC, alles löschen
    decimal: Komma
  refusal:
    incomplete: Die Rechnung ist unvollständig
    byZero: Division durch null
    notReal: Keine reelle Zahl
    notDefined: Nicht definiert
    notWhole: Nur mit ganzen Zahlen
    tooLarge: Zu groß
    tooSmall: Zu klein
    unlikeUnits: Die Einheiten passen nicht
    belowAbsoluteZero: Unter dem absoluten Nullpunkt
  read:
    share: '{a} in Prozent von {b}'
    change: Änderung von {a} auf {b}
    asPercentage: '{a} in Prozent'
    whole: Die Zahl, von der {a} {percent} sind
    decimal: '{a} als Dezimalzahl'
    fraction: '{a} als Bruch'
    words: '{a} in Worten'
  inRadians: 'Im Bogenmaß: {result}'
  difference: Eine Temperaturdifferenz
  year: Ein Jahr hat hier 365 Tage
  daysLater: '{count, plural, one {Am nächsten Tag} other {# Tage später}}'
  daysEarlier: '{count, plural, one {Am Vortag} other {# Tage früher}}'
  span: Von {from} bis {to}
  spanOvernight: Von {from} bis {to} am nächsten Tag
  pause: Abzüglich {pause}
  hours: '{hours, plural, one {# Stunde} other {# Stunden}}'
  noRealRoot: Keine reelle Lösung
  complexRoots: 'In komplexen Zahlen: {roots}'
  graphRange: '{unknown} von {from} bis {to}'
  graphSummary: 'Graph durch {points}. Die Pfeiltasten verschieben ihn, Plus und Minus zoomen.'
  function: Funktion
  zoomIn: Vergrößern
  zoomOut: Verkleinern
  reset: Zurück
  checkFields: Bitte die Zahlen unten prüfen
  bmiClass: >-
    {group, select, underweight {Untergewicht (unter 18,5)} healthy {Normalgewicht (18,5 bis 24,9)}
    overweight {Übergewicht (25 bis 29,9)} other {Adipositas (ab 30)}}, nach der Einteilung der WHO für Erwachsene.
  formula:
    circleArea: Kreisfläche
    circumference: Kreisumfang
    squareArea: Fläche des Quadrats
    rectangleArea: Fläche des Rechtecks
    perimeter: Umfang
    triangleArea: Fläche des Dreiecks
    hypotenuse: Hypotenuse
    sphereVolume: Volumen der Kugel
    sphereArea: Oberfläche der Kugel
    cubeVolume: Volumen des Würfels
    boxVolume: Volumen des Quaders
    cylinderVolume: Volumen des Zylinders
    coneVolume: Volumen des Kegels
    bmi: Body-Mass-Index
    compound: Mit Zinseszins
    interest: Zinsen
    heightByRatio: Höhe
    widthByRatio: Breite
    aspectRatio: Seitenverhältnis
    hourPay: Lohn pro Stunde
    dayPay: Lohn pro Tag
    weekPay: Lohn pro Woche
    monthPay: Lohn pro Monat
    yearPay: Lohn pro Jahr
    radius: Radius
    diameter: Durchmesser
    side: Seite
    length: Länge
    width: Breite
    height: Höhe
    base: Grundseite
    weight: Gewicht
    principal: Startkapital
    rate: Zinssatz pro Jahr
    years: Jahre
    times: Zinstermine pro Jahr
    across: Waagerecht
    down: Senkrecht
    hoursAWeek: Stunden pro Woche
    weeks: Wochen pro Jahr

examples:
  - wie viel ist 12 mal 7
  - 7% von 80
  - von 8 uhr bis 16:30
  - kreisfläche radius 2 m
never: ['2:1', '16:9', 3 mal am tag, 1 von 5]
