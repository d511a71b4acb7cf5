# The words of numbers. Each is added to the one before it, where that leaves room: twenty + one.
# A word may have spaces in it, for what does not add up so: "soixante et onze": 71.
numbers:
  {
    zero: 0,
    nought: 0,
    one: 1,
    two: 2,
    three: 3,
    four: 4,
    five: 5,
    six: 6,
    seven: 7,
    eight: 8,
    nine: 9,
    ten: 10,
    eleven: 11,
    twelve: 12,
    thirteen: 13,
    fourteen: 14,
    fifteen: 15,
    sixteen: 16,
    seventeen: 17,
    eighteen: 18,
    nineteen: 19,
    twenty: 20,
    thirty: 30,
    forty: 40,
    fourty: 40,
    fifty: 50,
    sixty: 60,
    seventy: 70,
    eighty: 80,
    ninety: 90,
  }
# These multiply what comes before them.
scales: { dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12 }
# So do these, but alone they are no number.
suffixes:
  {
    k: 1e3,
    grand: 1e3,
    lakh: 1e5,
    lakhs: 1e5,
    mn: 1e6,
    millions: 1e6,
    crore: 1e7,
    crores: 1e7,
    bn: 1e9,
    billions: 1e9,
  }
# These divide it.
parts:
  {
    half: 2,
    halves: 2,
    third: 3,
    thirds: 3,
    quarter: 4,
    quarters: 4,
    fourth: 4,
    fourths: 4,
    fifth: 5,
    fifths: 5,
    sixth: 6,
    sixths: 6,
    eighth: 8,
    eighths: 8,
    tenth: 10,
    tenths: 10,
    sixteenth: 16,
    sixteenths: 16,
  }
# One, as in "a hundred" and "half a".
articles: [a, an]
and: [and]
# As in "a quarter of a million".
of: [of]
point: [point]
minus: [minus, negative]
