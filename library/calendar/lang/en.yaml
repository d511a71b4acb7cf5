sentences:
  - '[show|open] [<a>|the] [current|monthly|online] <calendar> [[for] today]'
  - say:
      - '[show|open] [<a>|the] (<calendar>; [for|of] ({month}|{year}))'
      - '({year} <calendar> [for] {month}|{month} <calendar> [for] {year})'
    sure: true

rules:
  calendar: calendar|calender

texts:
  name: Calendar
  previous: 'Previous {step, select, month {month} other {year}}'
  next: 'Next {step, select, month {month} other {year}}'

examples:
  calendar july 1969: { month: { iso: '1969-07-01' } }
  2030 calendar: { year: { iso: '2030-01-01' } }
never: [google calendar, mayan calendar, what is a calendar, my calendar for march]
