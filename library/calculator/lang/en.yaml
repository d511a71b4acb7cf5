# The words within a sum, such as "plus" and "square root", are in languages/en/sums.yaml.
rules:
  answer: (answer|result|solution) (to|of|for)|(value|sum|total) of
  ask: '[{asking}] [the] [<answer>]'
  what: '[<what_is>|how much is|calculate|find] [the]'
  result: what do (you|i) get (if|when) (you|i)
  in: in|to|into|as
  is: is|are|equals|=
  pct: percent|per cent|percentage|%
  by: by|x|×|*
  to: to|until|till|through
  between: (hours|time|duration|how (long|many hours|much time)) [is it|is there|are there|is|are]
  pause: (minus|less|with|without) [<a>] {pause} [[for|of] [lunch] (break|lunch)]
  graph: plot|graph|draw|sketch|(plot|graph) of
  y: (y|f \( x \)|f x) =
  of: of [<a>|the]
  with: '[with|of] [<a>]'
  be: '[of|is|=|:]'
  round: <with> ((radius|r) <be> {radius}|{radius} radius|(diameter|d) <be> {diameter}|{diameter} diameter)
  height: '[with|and] [<a>] ((height|h) <be> {height}|{height} (high|tall|height))'
  sides: '{length} <by> {width}|<with> (length <be> {length}; [and] width <be> {width})'
  side: <with> [side[s] [length]|edge] <be> {side}
  flat: rectangle|room|floor|garden|yard|wall|lot
  unit: '[in {to}]'
  letter: x|y|n|t
  tool: calculator|formula|calculation

lists:
  asking:
    question: <what_is>|how much is|what (does|do|would)|what do you get (for|from)
    order: add up|calculate|calculator|calc|compute|evaluate|solve|provide|=
  times:
    '1': annually|yearly
    '2': semi-annually|twice a year
    '4': quarterly
    '12': monthly
    '365': daily
  paid: &periods
    hour: (<a>|per|/) (hour|hr|h)|hourly [wage|rate|pay]
    day: (<a>|per|/) day|daily [rate|pay]
    week: (<a>|per|/) week|weekly [pay]
    month: (<a>|per|/) month|monthly [salary|pay]
    year: (<a>|per|/) (year|yr|annum) [salary]|yearly [salary]|annually|[annual] salary
  wanted: *periods

sentences:
  # A sentence with no word of its own is tried on every query, so this is the only one, and has nothing optional.
  - '{sum}'
  - '{asking} [the] [<answer>] {sum}'
  - '[the] <answer> {sum}'
  - the {sum}
  - '<ask> {sum} <in> ({to}|{currency})'
  - say: '<ask> {sum} (=|equal|equals) [what|how much]'
    set: { asking: order }
  - say:
      - what {sum} (is|equals|makes)
      - '{sum} is (what|how much)'
      - how many {to} (is|are|in) [in] {sum}
    set: { asking: question }
  - say: '[open] [<a>|the] [free] [online] [simple|basic|scientific|math[s]|percent[age]] calculator [online]|calc'
    set: { keypad: open }

  - say:
      [
        '[<result>] add [up] {a} (and|with) {b} [together]',
        '[<result>] add {b} to {a}',
        '<what> (sum|total) of {a} and {b}',
      ]
    set: { question: add }
  - say: ['[<result>] (subtract|take [away]|deduct) {b} [away] from {a}', '<what> difference of {a} and {b}']
    set: { question: subtract }
  - say: ['[<result>] multiply {a} (by|and|with|times) {b}', '<what> product of {a} and {b}']
    set: { question: multiply }
  - say:
      - '[<result>] divide {a} (by|among|between) {b}'
      - how many times (does|can|will) {b} (go|fit) (into|in) {a}
      - '[how (do i|to)] (split|divide) {a} {b} ways'
      - '{a} (split|divided) {b} ways'
    set: { question: divide }
  - say: <what> square of {a}
    set: { question: square }
  - say: <what> cube of {a}
    set: { question: cube }
  - say:
      - '<what> {percent} (more than|on top of) {a}'
      - '(increase|raise) {a} by {percent}'
      - '<what> {a} (increased by {percent}|(plus|+|with) {percent} [sales] (tax|vat|gst|markup|increase|raise))'
      - add {percent} [tax|vat] to {a}
    set: { question: raise }
  - say:
      - '[what] <what> {percent} (off [of]|discount (on|off|of|from)|less than) {a} [is]'
      - '(decrease|reduce|lower) {a} by {percent}'
      - '<what> {a} ((decreased|reduced) by {percent}|[with|minus|less] [<a>] {percent} (off|discount))'
    set: { question: lower }
  - say:
      - '{a} is (what|how many|how much) <pct> of {b}'
      - '[what] <pct> of {b} is {a}'
      - what <pct> {a} is of {b}
      - '[what] <pct> (is|of) {a} [out] of {b}'
      - '<what> {a} (as <a>|in) <pct> of {b}'
      - '<what> {a} [out] of {b} (as [<a>]|in|to|is what) <pct>'
      - '<what> {a} out of {b} <pct>'
    set: { question: share }
  - say: '[convert] <what> {a} (as [<a>]|in|to|is what) <pct>'
    set: { question: asPercentage }
  - say:
      - <what> <pct> (change|increase|decrease) [from|between] {a} (to|and) {b}
      - '[from] {a} to {b} <pct> (change|increase|decrease)'
    set: { question: change }
  - say: ['{a} is {percent} of what [number]', '{percent} of what [number] is {a}']
    set: { question: whole }
  - say: '[convert] <what> {a} <in> [<a>] decimal[s]'
    set: { question: decimal }
  - say: ['[convert] <what> {a} <in> [<a>] fraction[s]', '(simplify|reduce) {a}']
    set: { question: fraction }
  - say: <what> {a} <in> (hex|hexadecimal)
    set: { question: hexadecimal }
  - say: <what> {a} <in> (bin|binary)
    set: { question: binary }
  - say: <what> {a} <in> (oct|octal)
    set: { question: octal }
  - '[<what_is>|[how (to|do (i|you))] (write|say|spell) [out]] [the number] {spelt} (in (words|word form|letters)|(spelled|spelt|written) out)'
  - '([how (to|do (i|you))] spell [out]|write out) [the number] {spelt}'

  - '[<between>] [from] {from} <to> {until} [<pause>] [[is] how (many hours|long)|in hours]'
  - '<between> between {from} and {until} [<pause>]'
  - '[<between>] {start} \- {end} [<pause>] [[is] how (many hours|long)|in hours]'

  - (solve (for <letter>|the equation)|(find|what is) <letter> (if|when|in)) {sum}
  - '[solve] {sum} ([solve] for <letter>|solve)'
  - '<graph> [<y>] {curve}'
  - '(<y> {curveOfX} [graph|plot]|{curveOfX} (graph|plot))'

  - say: ['<what> (area <of> circle|circle area) (<round> <unit>|[<tool>])']
    set: { formula: circleArea }
  - say:
      [
        '<what> (circumference [<of> circle]|circle circumference) <round> <unit>',
        'circumference (<of> circle [<tool>]|<tool>)',
      ]
    set: { formula: circumference }
  - say: <what> area <of> square (<side> <unit>|[<tool>])
    set: { formula: squareArea }
  - say:
      - <what> area [<of>] (<flat> <sides>|<sides> [<flat>]) <unit>
      - <what> (area <of> rectangle|rectangle area) [<tool>]
      - how many {area} (is|are|in) [in] [<a>] <sides> [<flat>]
      - '{length} <by> {width} [<flat>] (in|to|is how many) {area}'
    set: { formula: rectangleArea }
  - say:
      [
        '<what> perimeter [<of>] (<flat> <sides>|<sides> [<flat>]) <unit>',
        '<what> perimeter <of> rectangle [<tool>]',
      ]
    set: { formula: perimeter }
  - say: <what> (area <of> triangle|triangle area) ((<with> [and] (base|b) <be> {base}; <height>) <unit>|[<tool>])
    set: { formula: triangleArea }
  - say: <what> hypotenuse ([of] {base} (and|<by>) {height} <unit>|<tool>)
    set: { formula: hypotenuse }
  - say: <what> (volume <of> (sphere|ball)|sphere volume) (<round> <unit>|[<tool>])
    set: { formula: sphereVolume }
  - say: <what> [surface] area <of> (sphere|ball) (<round> <unit>|[<tool>])
    set: { formula: sphereArea }
  - say: <what> (volume <of> cube|cube volume) (<side> <unit>|[<tool>])
    set: { formula: cubeVolume }
  - say:
      - <what> volume [<of>] [box|cuboid|tank|room] {length} <by> {width} <by> {height} [box|tank|room] <unit>
      - <what> volume <of> (box|cuboid|rectangular prism) [<tool>]
    set: { formula: boxVolume }
  - say: <what> (volume <of> cylinder|cylinder volume) (([and] <round>; <height>) <unit>|[<tool>])
    set: { formula: cylinderVolume }
  - say: <what> (volume <of> cone|cone volume) (([and] <round>; <height>) <unit>|[<tool>])
    set: { formula: coneVolume }
  - say:
      - <what> [my] (bmi|body mass index) [for|of|at|if i am|if i'm] ([and|at] [weight|weigh] {weight}; [and|at] [height] {stature} [tall])
      - ({weight}; [and] {stature}) bmi
      - (bmi|body mass index) calculator|calculate [my] (bmi|body mass index)
    set: { formula: bmi }
  - say:
      - <what> (compound interest|future value) [on|of|for] {principal} ([at] {rate} [interest|a year|per year]; [for|over|after|in] {term}; [[compounded] {times}])
      - '{principal} [invested] ([at] {rate} [interest|a year|per year]; [for|over|after|in] {term}; (compound[ed] [interest|{times}]))'
      - compound interest calculator
    set: { formula: compound }
  - say: '[aspect ratio] ({ratio} [aspect ratio|ratio]; [with|at|for] (width <be> {width}|{width} (wide|width)))'
    set: { formula: heightByRatio }
  - say: '[aspect ratio] ({ratio} [aspect ratio|ratio]; [with|at|for] (height <be> {height}|{height} (high|tall|height)))'
    set: { formula: widthByRatio }
  - say: ['[what] <what> (aspect ratio [of|for|is]; {width} <by> {height})', aspect ratio calculator]
    set: { formula: aspectRatio }
  - '[<what_is>|how much is|convert] {pay} {paid} [is (how much|what)|is|equals|<in>] {wanted} [(at|for|working) {hours} hours [(<a>|per) week]]'

texts:
  name: Calculator
  empty: Type a sum, or use the keys
  keypad: Keypad
  sum: Sum
  deg: Deg
  rad: Rad
  switchAngle: change the unit of angles
  key:
    root: Square root
    power: Power
    factorial: Factorial
    open: Open bracket
    close: Close bracket
    delete: Delete
    clear: AC, clear all
    decimal: Decimal mark
  refusal:
    incomplete: Not a complete sum
    byZero: Cannot divide by zero
    notReal: No real number
    notDefined: Not defined
    notWhole: Needs a whole number
    tooLarge: Too large
    tooSmall: Too small
    unlikeUnits: The units do not fit
    belowAbsoluteZero: Below absolute zero
  read:
    share: '{a} as a percentage of {b}'
    change: Change from {a} to {b}
    asPercentage: '{a} as a percentage'
    whole: The number of which {a} is {percent}
    decimal: '{a} as a decimal'
    fraction: '{a} as a fraction'
    words: '{a} in words'
  inRadians: 'In radians: {result}'
  difference: A difference of temperature
  year: A year is 365 days
  daysLater: '{count, plural, one {The next day} other {# days later}}'
  daysEarlier: '{count, plural, one {The day before} other {# days earlier}}'
  span: From {from} to {to}
  spanOvernight: From {from} to {to} the next day
  pause: Less {pause}
  hours: '{hours, plural, one {# hour} other {# hours}}'
  noRealRoot: No real solution
  complexRoots: 'In complex numbers, {roots}'
  graphRange: '{unknown} from {from} to {to}'
  graphSummary: 'Graph through {points}. Arrow keys move it, and plus and minus zoom.'
  function: Function
  zoomIn: Zoom in
  zoomOut: Zoom out
  reset: Reset
  checkFields: Check the numbers below
  bmiClass: >-
    {group, select, underweight {Underweight (below 18.5)} healthy {Normal weight (18.5 to 24.9)}
    overweight {Overweight (25 to 29.9)} other {Obese (30 or more)}}, by the WHO’s classes for adults.
  formula:
    circleArea: Area of the circle
    circumference: Circumference
    squareArea: Area of the square
    rectangleArea: Area of the rectangle
    perimeter: Perimeter
    triangleArea: Area of the triangle
    hypotenuse: Hypotenuse
    sphereVolume: Volume of the sphere
    sphereArea: Surface of the sphere
    cubeVolume: Volume of the cube
    boxVolume: Volume of the box
    cylinderVolume: Volume of the cylinder
    coneVolume: Volume of the cone
    bmi: Body mass index
    compound: With compound interest
    interest: Interest
    heightByRatio: Height
    widthByRatio: Width
    aspectRatio: Aspect ratio
    hourPay: Pay an hour
    dayPay: Pay a day
    weekPay: Pay a week
    monthPay: Pay a month
    yearPay: Pay a year
    radius: Radius
    diameter: Diameter
    side: Side
    length: Length
    width: Width
    height: Height
    base: Base
    weight: Weight
    principal: Starting sum
    rate: Yearly rate
    years: Years
    times: Times a year
    across: Across
    down: Down
    hoursAWeek: Hours a week
    weeks: Weeks a year

examples:
  - what is 12 times 7
  - 2 km + 450 m in miles
  - take 15 from 90
  - 8:30am to 4pm
  - solve 2x + 1 = 9
  - plot x^3 - x
  - area of a circle with a radius of 2 m
  - $25 an hour is how much a year
never: [9/11, 2x4 lumber, 3 times a day, 8.5 x 11 in, area 51, plot of hamlet, 9 to 5, mortgage calculator]
