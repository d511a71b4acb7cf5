# Model-written.
sentences:
  - '[aktueller|online] (kalender|monatskalender) [heute]'
  - say:
      - '((kalender|monatskalender|kalenderblatt); [für] {month})'
      - '((kalender|jahreskalender); [für] {year})'
    sure: true
texts:
  name: Kalender
  previous: '{step, select, month {Voriger Monat} other {Voriges Jahr}}'
  next: '{step, select, month {Nächster Monat} other {Nächstes Jahr}}'
examples:
  kalender juli 1969: { month: { iso: '1969-07-01' } }
  jahreskalender 2030: { year: { iso: '2030-01-01' } }
never: [google kalender, kalender selbst gestalten, maya kalender]
