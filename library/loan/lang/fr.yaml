# Model-written.
rules:
  ask: "[<what_is>|calcul[er]|simulation] [<the>|<of>] [mensualité[s] [pour|d'|de]] [un]"
  loan: (prêt|crédit|emprunt) [auto|personnel|conso|étudiant]|emprunter
  mortgage: (prêt|crédit|emprunt) (immobilier|immo)
  amount: '[de|pour] {price}'
  rate: "[à|au|avec [un]] [taux [de]] {percent} (%|pour-cent) [par an|d'intérêt[s]]"
  term: '[sur|pendant|en] ({years} an[s]|{months} mois)'
  deposit: "[avec] (({depositPercent} %|{deposit}) d'apport|[un] apport [de] ({depositPercent} %|{deposit}))"
  tool: (simulateur|simulation|calcul|calculatrice|calculette) [de|des] [mensualité[s] [de]]
sentences:
  - say:
      - <ask> <loan> (<amount>; <rate>; <term>; [<deposit>]) [mensualité[s]]
      - '[calcul] mensualité[s] (<amount>; <rate>; <term>)'
    sure: true
  - say:
      - <ask> <mortgage> (<amount>; <rate>; <term>; [<deposit>]) [mensualité[s]]
      - <tool> <mortgage>
    set: { kind: mortgage }
    sure: true
  - (<tool> <loan>|calcul [de|des] mensualité[s])
texts:
  name: Prêt
  unit: par mois
  terms: '{amount} sur {term} à {percent} % par an, intérêts calculés chaque mois'
  inYears: '{count, plural, one {# an} other {# ans}}'
  inMonths: '{count, plural, one {# mois} other {# mois}}'
  rateMayChange: 'Les totaux supposent que le taux ne change pas après {count, plural, one {la première année} other {les # premières années}}.'
  totalInterest: Total des intérêts
  totalRepaid: Total remboursé
  amount: Montant
  percent: Taux, %
  years: Années
  check: Vérifiez les nombres ci-dessous
  chart: Capital et intérêts payés chaque {period, select, year {année} other {mois}}
  period: '{period, select, year {Année} other {Mois}} {number}'
  principal: Capital
  interest: Intérêts
examples:
  prêt immobilier 200 000 € sur 20 ans à 3,5 %: { percent: 3.5, years: 20 }
  simulateur de crédit: {}
never: [crédit agricole, prêt à taux zéro, calcul crédit impôt]
