# Model-written.
# The words within a sum, such as "vezes" and "raiz quadrada", are in languages/pt/sums.yaml.
rules:
  what: '[<what_is>|<how_much>|calcular|calcule|como calcular] [<the>]'
  pct: por-cento|porcentagem|percentagem|percentual|%
  by: por|x|×|*
  shape: '[de [<a>]|do|da]'
  be: '[de|=|igual a]'
  round: '[de|com] ((raio|r) <be> {radius}|{radius} de raio|diâmetro <be> {diameter}|{diameter} de diâmetro)'
  height: '[e|com|de] (altura <be> {height}|{height} de altura)'
  side: '[de|com] ((lado|aresta) <be> {side}|{side} de (lado|aresta))'
  sides: '[de] {length} (<by>) {width}'
  unit: '[em {to}]'
lists:
  asking:
    question: <what_is>|<how_much>
    order: calcular|calcule|calcula|resolver|resolva|=
  paid: &periods
    hour: (por|a|/) hora
    day: (por|ao|/) dia
    week: (por|/) semana|semanais
    month: (por|ao|/) mês|mensais|mensal
    year: (por|ao|/) ano|anuais|anual
  wanted: *periods
sentences:
  - '{sum}'
  - '{asking} [<the>] [(resultado|valor) de] {sum}'
  - (o|a) {sum}
  - '[{asking}] [<the>] {sum} em ({to}|{currency})'
  - say: '{sum} (=|(é|dá) quanto|é igual a [quanto])'
    set: { asking: order }
  - say: '[abrir] [a] calculadora [científica|simples|de (porcentagem|percentagem)] [online] [grátis]'
    set: { keypad: open }
  - say: (somar|some|<what> soma de) {a} (e|com) {b}
    set: { question: add }
  - say: (subtrair|subtraia|tirar) {b} de {a}
    set: { question: subtract }
  - say: (multiplicar|multiplique) {a} por {b}
    set: { question: multiply }
  - say: (dividir|divida) {a} por {b}
    set: { question: divide }
  - say: <what> quadrado de {a}
    set: { question: square }
  - say: <what> cubo de {a}
    set: { question: cube }
  - say:
      - <what> {a} (com|mais|+) ({percent} de (aumento|acréscimo|iva|imposto)|(aumento|acréscimo) de {percent})
      - <what> ((aumento|acréscimo) de {percent}|{percent} de (aumento|acréscimo)) (em|sobre) {a}
      - (aumentar|aumente) {a} em {percent}
    set: { question: raise }
  - say:
      - <what> {a} (com|menos) ({percent} de desconto|desconto de {percent})
      - <what> (desconto de {percent}|{percent} de desconto) (em|de|sobre) {a}
      - (diminuir|reduzir) {a} em {percent}
    set: { question: lower }
  - say:
      - '{a} (é|são|representa|(equivale|corresponde) a) (quanto[s]|que) (<pct>) de {b}'
      - quanto[s] (<pct>) (é|são|representa) {a} de {b}
      - quanto[s] (<pct>) {a} (é|representa) de {b}
      - <what> {a} de {b} (em|é quanto[s]) (<pct>)
    set: { question: share }
  - say: <what> {a} em (<pct>)
    set: { question: asPercentage }
  - say:
      - <what> (variação|aumento) percentual (de|entre) {a} (para|a|e) {b}
      - de {a} para {b} (em|[é|são|aumentou] quanto[s]) (<pct>)
    set: { question: change }
  - say: '{a} é {percent} de (quanto|que número)'
    set: { question: whole }
  - say: <what> {a} em [número] decimal
    set: { question: decimal }
  - say: ['<what> {a} em fração', '(simplificar|simplifique) [a fração] {a}']
    set: { question: fraction }
  - '[como [se] escreve|escrever] [o número] {spelt} por extenso'
  - (quantas horas [são|tem|dá]|quanto tempo) (de|das) {from} (a|às|até [às]) {until} [(menos|com) {pause} [de (almoço|intervalo|pausa)]]
  - das {from} (às|até [às]) {until} [(menos|com) {pause} [de (almoço|intervalo|pausa)]] [[são|dá] quantas horas]
  - (gráfico [de|da função]|plotar) [y =] {curve}
  - say: <what> área <shape> círculo [<round> <unit>]
    set: { formula: circleArea }
  - say: <what> (comprimento <shape> circunferência|(perímetro|circunferência) <shape> círculo) [<round> <unit>]
    set: { formula: circumference }
  - say: <what> área <shape> quadrado [<side> <unit>]
    set: { formula: squareArea }
  - say:
      [
        '<what> área <shape> retângulo [<sides> <unit>]',
        '<what> área <sides> <unit>',
        '{length} (<by>) {width} (em|(são|dá) quantos) {area}',
      ]
    set: { formula: rectangleArea }
  - say: <what> perímetro <shape> retângulo [<sides> <unit>]
    set: { formula: perimeter }
  - say: <what> área <shape> triângulo [([de|com|e] base <be> {base}; <height>) <unit>]
    set: { formula: triangleArea }
  - say: ['<what> hipotenusa [de|com] [catetos] {base} e {height} <unit>', 'calcular [a] hipotenusa']
    set: { formula: hypotenuse }
  - say: <what> volume <shape> esfera [<round> <unit>]
    set: { formula: sphereVolume }
  - say: <what> área <shape> esfera [<round> <unit>]
    set: { formula: sphereArea }
  - say: <what> volume <shape> cubo [<side> <unit>]
    set: { formula: cubeVolume }
  - say: <what> volume <shape> [caixa|piscina|paralelepípedo] <sides> (<by>) {height} <unit>
    set: { formula: boxVolume }
  - say: <what> volume <shape> cilindro [([e] <round>; <height>) <unit>]
    set: { formula: cylinderVolume }
  - say: <what> volume <shape> cone [([e] <round>; <height>) <unit>]
    set: { formula: coneVolume }
  - say:
      [
        '<what> imc [de|para|com] ([e] [peso] {weight}; [e] [altura] {stature})',
        '(calculadora|cálculo|calcular) [de|do|o|meu] imc',
      ]
    set: { formula: bmi }
  # A rate with no period is as often monthly.
  - say:
      [
        '<what> juros compostos [de|sobre] {principal} ([a] {rate} ao ano; [por|em|durante] {term})',
        'calculadora [de] juros compostos',
      ]
    set: { formula: compound }
  - say: proporção [de tela] [de] {width} (<by>) {height}
    set: { formula: aspectRatio }
  - '{pay} {paid} (em|(é|são|dá) quanto) {wanted}'
texts:
  name: Calculadora
  empty: Digite uma conta ou use as teclas
  keypad: Teclado
  sum: Conta
  deg: Grau
  rad: Rad
  switchAngle: mudar a unidade dos ângulos
  key:
    {
      root: Raiz quadrada,
      power: Potência,
      factorial: Fatorial,
      open: Abrir parêntese,
      close: Fechar parêntese,
      delete: Apagar,
      clear: 'AC, apagar tudo',
      decimal: Vírgula,
    }
  refusal:
    {
      incomplete: A conta está incompleta,
      byZero: Não é possível dividir por zero,
      notReal: Não é um número real,
      notDefined: Indefinido,
      notWhole: Requer um número inteiro,
      tooLarge: Grande demais,
      tooSmall: Pequeno demais,
      unlikeUnits: As unidades são incompatíveis,
      belowAbsoluteZero: Abaixo do zero absoluto,
    }
  read:
    share: '{a} como porcentagem de {b}'
    change: Variação de {a} para {b}
    asPercentage: '{a} em porcentagem'
    whole: O número do qual {a} é {percent}
    decimal: '{a} em decimal'
    fraction: '{a} em fração'
    words: '{a} por extenso'
  inRadians: 'Em radianos: {result}'
  difference: Uma diferença de temperatura
  year: Considerando um ano de 365 dias
  daysLater: '{count, plural, one {No dia seguinte} other {# dias depois}}'
  daysEarlier: '{count, plural, one {No dia anterior} other {# dias antes}}'
  span: De {from} a {to}
  spanOvernight: De {from} a {to} do dia seguinte
  pause: Menos {pause}
  hours: '{hours, plural, =0 {# horas} one {# hora} other {# horas}}'
  noRealRoot: Sem solução real
  complexRoots: 'Nos números complexos: {roots}'
  graphRange: '{unknown} de {from} a {to}'
  graphSummary: Gráfico que passa por {points}. As setas deslocam o gráfico; mais e menos mudam o zoom.
  function: Função
  zoomIn: Ampliar
  zoomOut: Reduzir
  reset: Redefinir
  checkFields: Verifique os números abaixo
  bmiClass: >-
    {group, select, underweight {Baixo peso (menos de 18,5)} healthy {Peso normal (18,5 a 24,9)}
    overweight {Sobrepeso (25 a 29,9)} other {Obesidade (30 ou mais)}}, pela classificação da OMS para adultos.
  formula:
    {
      circleArea: Área do círculo,
      circumference: Circunferência,
      squareArea: Área do quadrado,
      rectangleArea: Área do retângulo,
      perimeter: Perímetro,
      triangleArea: Área do triângulo,
      hypotenuse: Hipotenusa,
      sphereVolume: Volume da esfera,
      sphereArea: Área da esfera,
      cubeVolume: Volume do cubo,
      boxVolume: Volume da caixa,
      cylinderVolume: Volume do cilindro,
      coneVolume: Volume do cone,
      bmi: Índice de massa corporal,
      compound: Com juros compostos,
      interest: Juros,
      heightByRatio: Altura,
      widthByRatio: Largura,
      aspectRatio: Proporção,
      hourPay: Salário por hora,
      dayPay: Salário por dia,
      weekPay: Salário por semana,
      monthPay: Salário por mês,
      yearPay: Salário por ano,
      radius: Raio,
      diameter: Diâmetro,
      side: Lado,
      length: Comprimento,
      width: Largura,
      height: Altura,
      base: Base,
      weight: Peso,
      principal: Capital inicial,
      rate: Taxa anual,
      years: Anos,
      times: Vezes por ano,
      across: Horizontal,
      down: Vertical,
      hoursAWeek: Horas por semana,
      weeks: Semanas por ano,
    }
examples: [quanto é 12 vezes 7, 200 com 15% de desconto, área do círculo de raio 2 m, das 8h às 17h30]
never: [3 vezes ao dia, 3 porquinhos, área 51, escala 6x1, calculadora do cidadão, mais um]
