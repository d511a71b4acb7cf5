# Model-written.
sentences:
  - '[<what_is>|wie lautet|wie finde ich] meine [<own>] [<own>] <ip> [<show>|heraus]'
  - <own> <ip> [<show>]
  - <ip> (anzeigen|ermitteln)
  - welche <ip> habe ich
  - wieistmeineip
rules:
  own: aktuelle|öffentliche|externe|eigene
  ip: (ip|{version}) [[-] adresse]
  show: anzeigen|herausfinden|ermitteln
texts:
  name: IP-Adresse
  subtitle: Ihre {version}-Adresse, wie dieser Server sie sieht
  note:
    loopback: 'Das ist eine Loopback-Adresse, nicht Ihre öffentliche: Ihre Anfrage kam vom Rechner des Servers selbst oder über einen Proxy dort.'
    private: 'Das ist eine private Adresse, nicht Ihre öffentliche: Sie sind im selben Netz wie dieser Server oder hinter seinem Proxy.'
    shared: Das ist eine geteilte Adresse im Netz eines Anbieters oder in einem VPN, nicht Ihre öffentliche.
    reserved: Das ist eine reservierte Adresse, keine öffentliche.
examples: [wie ist meine ip, meine ip-adresse]
never: [was ist eine ip adresse, meine ip verbergen]
