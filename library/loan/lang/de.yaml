# Model-written.
rules:
  ask: '[<what_is>|wie hoch ist|berechne|was kostet] [<the>] [([monatliche] rate|monatsrate) [für|bei]] [<a>]'
  loan: kredit|darlehen|ratenkredit|autokredit|privatkredit|kreditrate|annuitätendarlehen|kredit-rechner
  # A Swiss Hypothek is seldom paid off, and so is no annuity.
  mortgage: baufinanzierung|baukredit|immobilienkredit|hauskredit|baudarlehen
  amount: '[über|von] {price}'
  rate: '[zu|bei|mit|und] [zins|zinsen|zinssatz|sollzins] {percent} (%|prozent) [zins|zinsen|sollzins] [p a|pro jahr]'
  term: '[über|auf|für|in|und|mit] [laufzeit] ({years} jahre[n]|{months} monate[n]) [laufzeit]'
  deposit: '[mit|und] ({depositPercent} (%|prozent)|{deposit}) (anzahlung|eigenkapital)'
sentences:
  - say: '<ask> (<loan>; <amount>; <rate>; <term>; [<deposit>]) [rate|berechnen]'
    sure: true
  - say:
      - '<ask> (<mortgage>; <amount>; <rate>; <term>; [<deposit>]) [rate|berechnen]'
      - (baufinanzierungsrechner|hypothekenrechner|<mortgage> (rechner|berechnen))
    set: { kind: mortgage }
    sure: true
  - (kredit-rechner|darlehensrechner|ratenrechner|annuitätenrechner|(kredit|kreditrate|darlehen) berechnen) [online]
texts:
  name: Kredit
  unit: pro Monat
  terms: '{amount}, {term} Laufzeit, {percent} % Sollzins pro Jahr, monatlich verzinst'
  inYears: '{count, plural, one {# Jahr} other {# Jahre}}'
  inMonths: '{count, plural, one {# Monat} other {# Monate}}'
  rateMayChange: 'Die Summen setzen voraus, dass der Zins nach {count, plural, one {dem ersten Jahr} other {den ersten # Jahren}} gleich bleibt.'
  totalInterest: Zinsen gesamt
  totalRepaid: Gesamtbetrag
  amount: Betrag
  percent: Zins, %
  years: Jahre
  check: Bitte die Zahlen unten prüfen
  chart: 'Tilgung und Zinsen pro {period, select, year {Jahr} other {Monat}}'
  period: '{period, select, year {Jahr} other {Monat}} {number}'
  principal: Tilgung
  interest: Zinsen
examples:
  kredit 20000 euro 5,9% 60 monate: { percent: 5.9, months: 60 }
  kreditrechner: { price: null }
never: [kredit ohne schufa, kredit 5000 euro, baufinanzierung 300000 3% 10 jahre zinsbindung]
