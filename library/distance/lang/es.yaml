# Model-written.
# There is no "por carretera": a straight line would be a wrong answer to it.
sentences:
  - '[cuál es la|qué] distancia [en línea recta] [hay] <span> [en {unit}] [en línea recta]'
  - distancia {from} [a|\-] {to}
  - '[cuántos|cuántas] {unit} [hay|son] <span>'
  - a (qué distancia|cuántos {unit}) (está|queda) {to} de {from}
rules:
  span: entre {from} (y|e) {to}|(de|desde) {from} (a|hasta) {to}
lists:
  unit: { mile: millas, kilometer: kilómetros|km|kms }
texts:
  name: Distancia
  between: De {from} a {to}
  straight: Son {other}, en línea recta. Por carretera es más.
  others: También existe {places}.
examples: [distancia entre madrid y lisboa]
never: [distancia entre dos puntos, distancia de madrid a lisboa por carretera]
