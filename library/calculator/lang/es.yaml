# Model-written.
rules:
  what: '[<what_is>|<how_much>|calcula[r]|cómo (calcular|sacar)] [<the>]'
  in: en|a
  pct: porcentaje|por ciento|tanto por ciento|%
  by: por|x|×|*
  shape: <of> [<a>|la]
  with: '[con|de] [<a>]'
  be: '[de|=|:]'
  round: <with> ((radio|r) <be> {radius}|{radius} de radio|diámetro <be> {diameter}|{diameter} de diámetro)
  height: '[y] [con|de] [<a>] (altura <be> {height}|{height} de (altura|alto))'
  unit: '[en {to}]'
  area: área|superficie
  tool: calculadora [de]|calcular [el]
lists:
  asking:
    question: <what_is>|<how_much>|cuánto da|a cuánto equivale
    order: calcula[r]|calculadora|resuelve|resolver|resultado de
  times:
    {
      '1': 'anual[mente]',
      '2': 'semestral[mente]',
      '4': 'trimestral[mente]',
      '12': 'mensual[mente]',
      '365': 'diaria[mente]',
    }
  paid: &periods
    hour: (la|por|a la|/) hora
    day: (al|por|/) día|diarios
    week: (a la|por|/) semana|semanales
    month: (al|por|/) mes|mensuales
    year: (al|por|/) año|anuales
  wanted: *periods
sentences:
  # These are sayings and names, and so set nothing to work out.
  - (cien por cien|uno por uno|dos por uno|tres por dos|cuatro por cuatro|veinticuatro por siete)
  - '{sum}'
  - '{asking} [el|la] {sum}'
  - (el|la) {sum}
  - '[{asking}] {sum} <in> ({to}|{currency})'
  - say: '{sum} (=|cuánto (es|son|da)|es igual a)'
    set: { asking: question }
  - say: '[abrir] [la|una] calculadora [científica|básica|de porcentaje[s]] [online|en línea] [gratis]'
    set: { keypad: open }
  - say: ['suma[r] {a} (y|con|más) {b}', '<what> suma de {a} y {b}']
    set: { question: add }
  - say: resta[r] {b} (a|de) {a}
    set: { question: subtract }
  - say: ['multiplica[r] {a} (por|y|x) {b}', '<what> producto de {a} (y|por) {b}']
    set: { question: multiply }
  - say: (divide|dividir) {a} (entre|por|en) {b}
    set: { question: divide }
  - say: <what> cuadrado de {a}
    set: { question: square }
  - say: <what> cubo de {a}
    set: { question: cube }
  - say:
      - (aumenta[r]|incrementa[r]) {a} [en] [un|el] {percent}
      - <what> {a} ((más|+|con) [el|un] {percent} [de] (iva|aumento|impuesto[s])|más (el|un) {percent})
      - (suma[r]|añadir) [el|un] {percent} [de iva] a {a}
    set: { question: raise }
  - say:
      - <what> ({percent} de descuento|descuento <of> {percent}) (de|en|a|sobre) {a}
      - <what> {a} ((con|menos) [el|un] {percent} de descuento|menos (el|un) {percent})
      - (reducir|rebajar) {a} [en] [un|el] {percent}
    set: { question: lower }
  - say:
      - qué <pct> (es|son|representa[n]) {a} (de|sobre) {b}
      - qué <pct> de {b} (es|son|representa[n]) {a}
      - '{a} (es qué <pct>|qué <pct> es) de {b}'
      - <what> {a} de {b} en <pct>
    set: { question: share }
  - say: '[pasar|convertir] {a} <in> porcentaje'
    set: { question: asPercentage }
  - say: <what> ((variación|cambio|aumento|incremento) porcentual|porcentaje de (aumento|cambio|variación)) (de|entre) {a} (a|y) {b}
    set: { question: change }
  - say: '{a} es el {percent} de qué [número]'
    set: { question: whole }
  - say: '[pasar|convertir|<how_much>] {a} <in> decimal[es]'
    set: { question: decimal }
  - say: ['[pasar|convertir|<how_much>] {a} <in> (fracción|fracciones)', 'simplifica[r] {a}']
    set: { question: fraction }
  - '[cómo se (escribe|dice|lee)] [el número] {spelt} (en|con) (letra[s]|palabras)'
  - cómo se (escribe|lee) [el] [número] {spelt}
  - '[cuántas] horas [hay|son] (de|desde|entre) {from} (a|hasta|y) {until} [menos {pause} [de (descanso|comida)]]'
  - (despeja[r] [la] x (en|de)|(resuelve|resolver) la ecuación) {sum}
  - (graficar|grafica [de]|representar) [y =|f \( x \) =] {curve}
  - say: <what> <area> <shape> círculo [<round> <unit>]
    set: { formula: circleArea }
  - say: <what> ((perímetro|circunferencia) <shape> círculo|(longitud|perímetro) <shape> circunferencia) [<round> <unit>]
    set: { formula: circumference }
  - say: <what> <area> <shape> cuadrado [<with> (lado <be> {side}|{side} de lado) <unit>]
    set: { formula: squareArea }
  - say:
      - <what> <area> <shape> rectángulo [[de] {length} <by> {width} <unit>]
      - cuántos {area} (son|tiene|hay en) {length} <by> {width}
    set: { formula: rectangleArea }
  - say: <what> perímetro <shape> rectángulo [[de] {length} <by> {width} <unit>]
    set: { formula: perimeter }
  - say: <what> <area> <shape> triángulo [<with> (base <be> {base}|{base} de base) <height> <unit>]
    set: { formula: triangleArea }
  - say: ['<what> hipotenusa [de|con] [catetos] {base} y {height} <unit>', '<tool> [la] hipotenusa']
    set: { formula: hypotenuse }
  - say: <what> volumen <shape> esfera [<round> <unit>]
    set: { formula: sphereVolume }
  - say: <what> <area> <shape> esfera [<round> <unit>]
    set: { formula: sphereArea }
  - say: <what> volumen <shape> cubo [<with> ((lado|arista) <be> {side}|{side} de (lado|arista)) <unit>]
    set: { formula: cubeVolume }
  - say: <what> volumen [<shape> caja] [de] {length} <by> {width} <by> {height} <unit>
    set: { formula: boxVolume }
  - say: <what> volumen <shape> cilindro [<round> <height> <unit>]
    set: { formula: cylinderVolume }
  - say: <what> volumen <shape> cono [<round> <height> <unit>]
    set: { formula: coneVolume }
  - say:
      - <what> [mi] (imc|índice de masa corporal) [de|con|para|si] ([y] [peso] {weight}; [y] [mido|altura] {stature})
      - <tool> [mi] (imc|índice de masa corporal)|imc calculadora
    set: { formula: bmi }
  - say:
      - <what> interés compuesto [de] {principal} ([al] {rate} [anual]; [a|en|durante|por] {term}; [con capitalización {times}])
      - <tool> interés compuesto
    set: { formula: compound }
  - say: ['<what> relación de aspecto [de] {width} <by> {height}', '<tool> relación de aspecto']
    set: { formula: aspectRatio }
  - '[<how_much>] {pay} {paid} [<how_much>] {wanted} [(con|trabajando) {hours} horas [semanales|a la semana]]'
texts:
  name: Calculadora
  empty: Escribe una operación o usa las teclas
  keypad: Teclado
  sum: Operación
  deg: Deg
  rad: Rad
  switchAngle: cambiar la unidad de los ángulos
  key:
    {
      root: Raíz cuadrada,
      power: Potencia,
      factorial: Factorial,
      open: Abrir paréntesis,
      close: Cerrar paréntesis,
      delete: Borrar,
      clear: 'AC, borrar todo',
      decimal: Separador decimal,
    }
  refusal:
    incomplete: Operación incompleta
    byZero: No se puede dividir entre cero
    notReal: No es un número real
    notDefined: No está definido
    notWhole: Hace falta un número entero
    tooLarge: Demasiado grande
    tooSmall: Demasiado pequeño
    unlikeUnits: Las unidades no son compatibles
    belowAbsoluteZero: Por debajo del cero absoluto
  read:
    share: '{a} como porcentaje de {b}'
    change: Variación de {a} a {b}
    asPercentage: '{a} como porcentaje'
    whole: El número del que {a} es el {percent}
    decimal: '{a} como decimal'
    fraction: '{a} como fracción'
    words: '{a} en letras'
  inRadians: 'En radianes: {result}'
  difference: Una diferencia de temperatura
  year: Un año son 365 días
  daysLater: '{count, plural, one {Al día siguiente} other {# días después}}'
  daysEarlier: '{count, plural, one {El día anterior} other {# días antes}}'
  span: De {from} a {to}
  spanOvernight: De {from} a {to} del día siguiente
  pause: Menos {pause}
  hours: '{hours, plural, one {# hora} other {# horas}}'
  noRealRoot: Sin solución real
  complexRoots: 'En números complejos, {roots}'
  graphRange: '{unknown} de {from} a {to}'
  graphSummary: 'Gráfica que pasa por {points}. Las flechas la mueven, y más y menos la acercan y la alejan.'
  function: Función
  zoomIn: Acercar
  zoomOut: Alejar
  reset: Restablecer
  checkFields: Revisa los números de abajo
  bmiClass: >-
    {group, select, underweight {Bajo peso (menos de 18,5)} healthy {Peso normal (de 18,5 a 24,9)}
    overweight {Sobrepeso (de 25 a 29,9)} other {Obesidad (30 o más)}}, según la clasificación de la OMS para adultos.
  formula:
    circleArea: Área del círculo
    circumference: Longitud de la circunferencia
    squareArea: Área del cuadrado
    rectangleArea: Área del rectángulo
    perimeter: Perímetro
    triangleArea: Área del triángulo
    hypotenuse: Hipotenusa
    sphereVolume: Volumen de la esfera
    sphereArea: Superficie de la esfera
    cubeVolume: Volumen del cubo
    boxVolume: Volumen de la caja
    cylinderVolume: Volumen del cilindro
    coneVolume: Volumen del cono
    bmi: Índice de masa corporal
    compound: Con interés compuesto
    interest: Intereses
    heightByRatio: Alto
    widthByRatio: Ancho
    aspectRatio: Relación de aspecto
    hourPay: Sueldo por hora
    dayPay: Sueldo diario
    weekPay: Sueldo semanal
    monthPay: Sueldo mensual
    yearPay: Sueldo anual
    radius: Radio
    diameter: Diámetro
    side: Lado
    length: Largo
    width: Ancho
    height: Altura
    base: Base
    weight: Peso
    principal: Capital inicial
    rate: Interés anual
    years: Años
    times: Veces al año
    across: Horizontal
    down: Vertical
    hoursAWeek: Horas por semana
    weeks: Semanas al año
examples: [cuánto es 12 por 7, el 15 por ciento de 80, área de un círculo de radio 2 m]
never: [área 51, 3 veces al día, entre 2 aguas, calculadora de embarazo, mil y una noches]
