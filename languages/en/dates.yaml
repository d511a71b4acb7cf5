# Model-written. Months, weekdays and words such as "tomorrow" and "next year" come from Intl.
forms:
  day:
    - '[on] [the] {days}'
    - '[on] [{step}] {weekday}'
    - '[on] ({weekday} [of] {weeks}|{weeks} [on] {weekday})'
    - '[on] [{weekday}] [the] {figures}'
    - '[on] [{step}|{weekday}] {month} [the] {date} [[in|of] ({year}|{years})|{shortYear}]'
    - '[on] [{step}|{weekday}] [the] {date} [of] {month} [[in|of] ({year}|{years})|{shortYear}]'
    - '{year} {month} {date}'
    - '[on] [the] ({step} {feast}|{year} {feast}|{feast} [[in|of] ({year}|{years})])'
    - '[in] {ahead} from (now|today)'
    - 'in {ahead} [time]'
    - '{ago} ago [today]'
  month:
    - '{months}'
    - '{step} {month}'
    - '{month} [[in|of] ({year}|{years})]'
    - '{year} {month}'
    - '({monthNumber}/{year}|{year}(-|/){monthNumber})'
  year:
    - '[the year] {year}'
    - '{years}'
months: { sept: 9 }
weekdays: { tues: 2, weds: 3, thur: 4, thurs: 4 }
dates:
  [
    first,
    second,
    third,
    fourth,
    fifth,
    sixth,
    seventh,
    eighth,
    ninth,
    tenth,
    eleventh,
    twelfth,
    thirteenth,
    fourteenth,
    fifteenth,
    sixteenth,
    seventeenth,
    eighteenth,
    nineteenth,
    twentieth,
    twenty-first,
    twenty-second,
    twenty-third,
    twenty-fourth,
    twenty-fifth,
    twenty-sixth,
    twenty-seventh,
    twenty-eighth,
    twenty-ninth,
    thirtieth,
    thirty-first,
  ]
endings: [st, nd, rd, th]
steps: { last: -1, this past: -1, this: 0, next: 1, this coming: 1 }
near:
  day:
    {
      day before yesterday: -2,
      now: 0,
      right now: 0,
      tonight: 0,
      tomorow: 1,
      tommorow: 1,
      tommorrow: 1,
      day after tomorrow: 2,
    }
feasts:
  new_year: [New Year’s Day, new year, new years]
  valentine: [Valentine’s Day, valentines, st valentines day]
  patrick: [St Patrick’s Day, saint patricks day]
  shrove_tuesday: [Shrove Tuesday, pancake day, mardi gras]
  ash_wednesday: [Ash Wednesday]
  palm_sunday: [Palm Sunday]
  good_friday: [Good Friday]
  easter: [Easter, easter sunday, easter day]
  orthodox_easter: [Orthodox Easter, greek easter, greek orthodox easter, russian orthodox easter]
  easter_monday: [Easter Monday]
  ascension: [Ascension Day]
  pentecost: [Pentecost, whitsun]
  whit_monday: [Whit Monday]
  halloween: [Halloween]
  black_friday: [Black Friday]
  advent: [Advent Sunday, first sunday of advent]
  christmas_eve: [Christmas Eve, xmas eve]
  christmas: [Christmas Day, christmas, xmas, xmas day]
  boxing_day: [Boxing Day]
  new_years_eve: [New Year’s Eve]
  thanksgiving: [Thanksgiving, thanksgiving day]
  memorial_day: [Memorial Day]
  labour_day: [Labor Day, labour day]
  mothers_day: [Mother’s Day]
  fathers_day: [Father’s Day]
  lunar_new_year: [Chinese New Year, lunar new year]
  dragon_boat: [Dragon Boat Festival]
  mid_autumn: [Mid-Autumn Festival]
doubtful: [march, may, august, easter, christmas, pentecost]
