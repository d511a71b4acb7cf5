# Model-written.
sentences:
  - '[<what_is>|trova|mostra|[come] (trovare|vedere|sapere|conoscere)] [il] mio [indirizzo] (ip|{version}) [pubblico|attuale|esterno]'
  - (che|quale) [indirizzo] ip ho
  - mioip|[indirizzo] ip pubblico
texts:
  name: Indirizzo IP
  subtitle: Il tuo indirizzo {version}, come lo vede questo server
  note:
    loopback: 'È un indirizzo di loopback, non quello pubblico: la richiesta arriva dalla macchina del server, o da un proxy che si trova lì.'
    private: 'È un indirizzo privato, non quello pubblico: sei nella stessa rete di questo server, o dietro il suo proxy.'
    shared: È un indirizzo condiviso nella rete di un operatore o in una VPN, non quello pubblico.
    reserved: È un indirizzo riservato, non pubblico.
examples: [qual è il mio ip, mio indirizzo ip]
never: [nascondere il mio ip, distributore ip]
