# Model-written.
sentences:
  - '[cuál es|[cómo] (ver|saber|conocer)] [cuál es] mi [dirección] (ip|{version}) [pública|actual|externa]'
  - qué [dirección] ip tengo
texts:
  name: Dirección IP
  subtitle: Tu dirección {version}, tal como la ve este servidor
  note:
    loopback: 'Es una dirección de bucle local, no tu dirección pública: la solicitud llegó desde el propio servidor o a través de un proxy suyo.'
    private: 'Es una dirección privada, no tu dirección pública: estás en la misma red que este servidor o detrás de su proxy.'
    shared: Es una dirección compartida dentro de la red de un proveedor o de una VPN, no tu dirección pública.
    reserved: Es una dirección reservada, no una pública.
examples: [cuál es mi ip, mi dirección ip pública]
never: [qué es una dirección ip, ocultar mi ip]
