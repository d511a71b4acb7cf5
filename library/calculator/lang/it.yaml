# Model-written.
# The words within a sum, such as "diviso" and "radice quadrata", are in languages/it/sums.yaml.
rules:
  what: "[<what_is>|quanto (è|fa|vale|misura)|quant'è|calcola|calcolo|calcolare|trova] [<the>]"
  pct: percentuale|percento|per cento|%
  by: per|x|×|*
  hours: "[quante] ore [sono|ci sono|passano]|quanto tempo [passa|c'è]"
  pause: (meno|con|senza) ({pause} [di pausa [pranzo]]|[una] pausa di {pause})
  y: (y|f \( x \)) =
  shape: <of> [<a>]
  with: '[con|di|e] [<the>|<a>]'
  be: '[di|=|:]'
  round: <with> ((raggio|r) <be> {radius}|diametro <be> {diameter})
  height: <with> (altezza|h|alto) <be> {height}
  sides: '[di] {length} <by> {width}|<with> (base|lunghezza) <be> {length} <with> (altezza|larghezza) <be> {width}'
  side: <with> (lato|spigolo) <be> {side}
  flat: rettangolo|stanza|terreno|parete
  unit: '[in {to}]'
  area: area|superficie
lists:
  asking:
    question: quanto (fa|fanno|è|vale)|quant'è|qual è
    order: calcola|calcolo|calcolare|calcolatrice|risolvi|risolvere
  times:
    '1': annuale|annua
    '2': semestrale
    '4': trimestrale
    '12': mensile
    '365': giornaliera
  paid: &periods
    hour: (all|l|/) ora|orari
    day: (al|/) giorno
    week: (a|alla|/) settimana|settimanali
    month: (al|/) mese|mensili
    year: (all|l|/) anno|annui
  wanted: *periods
sentences:
  # These are sayings and names, and so set nothing to work out.
  - (uno per uno|due per uno|quattro per quattro)
  - '{sum}'
  # Shares of one's tax, and a shop's offer. With no {sum}, they get nothing.
  - '[il|l] (2|5|8|due|cinque|otto) per (mille|1000)|3 per 2|tre per due'
  - '{asking} [<the>] [risultato di] {sum}'
  - (il|la|l|[il] risultato di) {sum}
  - '[{asking}] [<the>] {sum} in ({to}|{currency})'
  - say: "{sum} (quanto (fa|fanno|è)|quant'è|uguale [a quanto]|=)"
    set: { asking: question }
  - say: '[apri] [la] calcolatrice [scientifica|percentuale] [online] [gratis]|calcolo percentuale [online]'
    set: { keypad: open }
  - say: (somma|sommare|addiziona) {a} (e|a|con) {b}|aggiungi {b} a {a}
    set: { question: add }
  - say: (sottrai|sottrarre|togli) {b} (da|a) {a}
    set: { question: subtract }
  - say: (moltiplica|moltiplicare) {a} (per|e) {b}|<what> prodotto (di|tra) {a} (e|per) {b}
    set: { question: multiply }
  - say: (dividi|dividere) {a} (per|in) {b} [parti]|quante volte (sta|ci sta) [il] {b} (in|nel) {a}
    set: { question: divide }
  - say: <what> quadrato di {a}
    set: { question: square }
  - say: <what> cubo di {a}
    set: { question: cube }
  - say:
      - (aumenta|aumentare) {a} (del|dell) {percent}
      - <what> {a} (aumentato (del|dell) {percent}|(più|+|con) (iva [al|del] {percent}|[il] {percent} [di] iva))
      - (aggiungi|aggiungere) [il|l] {percent} a {a}
    set: { question: raise }
  - say:
      - <what> (sconto [del|dell] {percent}|{percent} di sconto) (su|di) {a}
      - <what> {a} ((scontato|scontati|ridotto|diminuito) (del|dell) {percent}|[con [lo|uno]] sconto [del|dell] {percent}|(meno|con) [il|l] {percent} di sconto)
      - (togli|togliere) [il|l] {percent} (a|da) {a}
    set: { question: lower }
  - say:
      - '{a} (che|quale) percentuale è di {b}'
      - (che|quale) percentuale è {a} (di|su|rispetto a) {b}
      - <what> ({a} su {b} [in] <pct>|percentuale [di] {a} su {b})
    set: { question: share }
  - say: <what> {a} in <pct>
    set: { question: asPercentage }
  - say:
      - <what> (variazione|aumento|incremento|diminuzione) [in] percentuale (da|tra) {a} (a|e) {b}
      - da {a} a {b} (in|che|variazione|aumento) percentuale
    set: { question: change }
  - say: '{a} è (il|l) {percent} di (quanto|(che|quale) numero)'
    set: { question: whole }
  - say: <what> {a} in [numero] (decimale|decimali)
    set: { question: decimal }
  - say: <what> {a} in frazione|(semplifica|semplificare) {a}
    set: { question: fraction }
  - '[come si scrive] {spelt} (in (lettere|parole)|a parole|per esteso)'
  - come si scrive [in lettere] [il numero] {spelt}
  - <hours> [dalle|da|tra le] {from} (alle|a|e le) {until} [<pause>]
  - dalle {from} alle {until} [<pause>] <hours>
  - (risolvi|risolvere) [l] equazione {sum}
  - (grafico [di|della funzione|funzione]|disegna) [<y>] {curve}
  - say: <what> <area> [<shape>] cerchio [<round> <unit>]
    set: { formula: circleArea }
  - say: <what> (circonferenza [[<shape>] cerchio] <round> <unit>|(circonferenza|perimetro) [<shape>] cerchio)
    set: { formula: circumference }
  - say: <what> <area> [<shape>] quadrato [<side> <unit>]
    set: { formula: squareArea }
  - say:
      - <what> <area> [<shape>] (<flat> <sides> <unit>|rettangolo)
      - '{length} <by> {width} (in|quanti) {area} [sono]'
    set: { formula: rectangleArea }
  - say: <what> perimetro [<shape>] (<flat> <sides> <unit>|rettangolo)
    set: { formula: perimeter }
  - say: <what> <area> [<shape>] triangolo [(<with> base <be> {base}; <height>) <unit>]
    set: { formula: triangleArea }
  - say: <what> ipotenusa [[con] cateti|di] {base} e {height} <unit>|calcolo ipotenusa
    set: { formula: hypotenuse }
  - say: <what> volume [<shape>] sfera [<round> <unit>]
    set: { formula: sphereVolume }
  - say: <what> <area> [<shape>] sfera [<round> <unit>]
    set: { formula: sphereArea }
  - say: <what> volume [<shape>] cubo [<side> <unit>]
    set: { formula: cubeVolume }
  - say: <what> volume ([[<shape>] (parallelepipedo|scatola|stanza)] {length} <by> {width} <by> {height} <unit>|[<shape>] parallelepipedo)
    set: { formula: boxVolume }
  - say: <what> volume [<shape>] cilindro [(<round>; <height>) <unit>]
    set: { formula: cylinderVolume }
  - say: <what> volume [<shape>] cono [(<round>; <height>) <unit>]
    set: { formula: coneVolume }
  - say:
      - <what> (imc|bmi|indice [di] massa corporea) [con|per] ([e] [peso] {weight}; [e|per] [altezza] {stature})
      - (calcolo|calcola|calcolare|calcolatore) [<the>|<of>] (imc|bmi|indice [di] massa corporea)
    set: { formula: bmi }
  - say:
      - <what> interesse composto [su|di] {principal} ([al|all] {rate} [annuo]; [per|in|dopo] {term}; [[con] capitalizzazione {times}])
      - (calcolo|calcolatore) [dell] interesse composto
    set: { formula: compound }
  - say: <what> rapporto d'aspetto [di] {width} <by> {height}
    set: { formula: aspectRatio }
  - '[quanto (sono|fanno)] {pay} {paid} [quanto (è|sono|fa|fanno)|in] {wanted} [(per|con) {hours} ore [a settimana|settimanali]]'
texts:
  name: Calcolatrice
  empty: Scrivi un calcolo o usa i tasti
  keypad: Tastierino
  sum: Calcolo
  deg: Deg
  rad: Rad
  switchAngle: cambia l’unità degli angoli
  key:
    root: Radice quadrata
    power: Potenza
    factorial: Fattoriale
    open: Parentesi aperta
    close: Parentesi chiusa
    delete: Cancella
    clear: AC, cancella tutto
    decimal: Virgola
  refusal:
    incomplete: Calcolo incompleto
    byZero: Impossibile dividere per zero
    notReal: Non è un numero reale
    notDefined: Non definito
    notWhole: Serve un numero intero
    tooLarge: Troppo grande
    tooSmall: Troppo piccolo
    unlikeUnits: Unità non compatibili
    belowAbsoluteZero: Sotto lo zero assoluto
  read:
    share: '{a} in percentuale di {b}'
    change: Variazione da {a} a {b}
    asPercentage: '{a} in percentuale'
    whole: Il numero di cui {a} è pari a {percent}
    decimal: '{a} in decimali'
    fraction: '{a} in frazione'
    words: '{a} in lettere'
  inRadians: 'In radianti: {result}'
  difference: Una differenza di temperatura
  year: Un anno è di 365 giorni
  daysLater: '{count, plural, one {Il giorno dopo} other {# giorni dopo}}'
  daysEarlier: '{count, plural, one {Il giorno prima} other {# giorni prima}}'
  span: Dalle {from} alle {to}
  spanOvernight: Dalle {from} alle {to} del giorno dopo
  pause: Meno {pause}
  hours: '{hours, plural, one {# ora} other {# ore}}'
  noRealRoot: Nessuna soluzione reale
  complexRoots: Nei numeri complessi, {roots}
  graphRange: '{unknown} da {from} a {to}'
  graphSummary: Grafico che passa per {points}. Le frecce lo spostano, più e meno cambiano lo zoom.
  function: Funzione
  zoomIn: Ingrandisci
  zoomOut: Riduci
  reset: Ripristina
  checkFields: Controlla i numeri qui sotto
  bmiClass: '{group, select, underweight {Sottopeso (meno di 18,5)} healthy {Normopeso (da 18,5 a 24,9)} overweight {Sovrappeso (da 25 a 29,9)} other {Obesità (30 o più)}}, secondo le classi dell’OMS per gli adulti.'
  formula:
    circleArea: Area del cerchio
    circumference: Circonferenza
    squareArea: Area del quadrato
    rectangleArea: Area del rettangolo
    perimeter: Perimetro
    triangleArea: Area del triangolo
    hypotenuse: Ipotenusa
    sphereVolume: Volume della sfera
    sphereArea: Superficie della sfera
    cubeVolume: Volume del cubo
    boxVolume: Volume del parallelepipedo
    cylinderVolume: Volume del cilindro
    coneVolume: Volume del cono
    bmi: Indice di massa corporea
    compound: Con interesse composto
    interest: Interessi
    heightByRatio: Altezza
    widthByRatio: Larghezza
    aspectRatio: Rapporto d’aspetto
    hourPay: Paga oraria
    dayPay: Paga giornaliera
    weekPay: Paga settimanale
    monthPay: Paga mensile
    yearPay: Paga annua
    radius: Raggio
    diameter: Diametro
    side: Lato
    length: Lunghezza
    width: Larghezza
    height: Altezza
    base: Base
    weight: Peso
    principal: Capitale iniziale
    rate: Tasso annuo
    years: Anni
    times: Volte all’anno
    across: In larghezza
    down: In altezza
    hoursAWeek: Ore a settimana
    weeks: Settimane all’anno
examples: [quanto fa 7 per 8, il 22% di 300, area del cerchio di raggio 4]
never: [8 per mille, 5 per mille, otto e mezzo, calcolo codice fiscale, tre metri sopra il cielo]
