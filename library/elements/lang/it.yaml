# Model-written.
sentences:
  - '[<what_is>] [<the>] {property} [<of>] {element}'
  - '{name} {property}'
  - quanti {particles} (ha [<the>]|ci sono <at>) [[un] atomo di] {element}
  - say: '[<what_is>] [il] simbolo <of> {name} <table>'
    set: { property: symbol }
  - say: a (che temperatura|quanti gradi) (fonde|si scioglie) [<the>] {name}
    set: { property: melting }
  - say: a (che temperatura|quanti gradi) bolle [<the>] {name}
    set: { property: boiling }
  - '[<what_is>] [l] elemento [chimico] [[con] (numero [atomico]|simbolo)] ({element}|{number}) [<table>]'
  - '{element} (elemento chimico|<table>)'
  - (che|quale) elemento (è|ha [il] (simbolo|numero atomico)) ({element}|{number})
  - numero atomico {number}
  - tavola periodica ({element}|{number})
rules:
  table: '[nella|sulla|della] tavola periodica'
lists:
  particles: { protons: protoni, electrons: elettroni }
  property:
    number: numero atomico
    protons: '[numero [di]] protoni'
    electrons: '[numero [di]] elettroni'
    symbol: simbolo chimico
    mass: massa atomica|peso atomico
    configuration: configurazione elettronica
    melting: (punto|temperatura) [di] fusione
    boiling: (punto|temperatura) [di] ebollizione
    density: densità
    electronegativity: elettronegatività
texts:
  name: Elemento
  numbered: Elemento {number}
  aboutMass: Circa {weight} u
  otherScales: '{kelvins} K, circa {fahrenheit} °F'
  gasConditions: A 0 °C e 1 atm
  forms:
    C: Come grafite
    P: Come fosforo bianco
  labels:
    number: Numero atomico
    protons: Protoni in un atomo
    electrons: Elettroni in un atomo neutro
    symbol: Simbolo
    mass: Massa atomica
    configuration: Configurazione elettronica
    melting: Punto di fusione
    boiling: Punto di ebollizione
    density: Densità
    electronegativity: Elettronegatività
  families:
    nonmetal: Non metallo
    noble: Gas nobile
    alkali: Metallo alcalino
    alkaline: Metallo alcalino-terroso
    metalloid: Semimetallo
    halogen: Alogeno
    postTransition: Metallo post-transizione
    transition: Metallo di transizione
    lanthanide: Lantanide
    actinide: Attinide
    synthetic: Elemento sintetico
examples: [numero atomico dell'oro, a che temperatura fonde il ferro]
never: [calcio, radio, quotazione oro, il quinto elemento]
