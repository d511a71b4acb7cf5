# Model-written. Only where Portugal's words differ from Brazil's.
texts:
  note:
    private: 'Este é um endereço privado, não o seu endereço público: está na mesma rede do servidor, ou atrás do proxy dele.'
    shared: Este é um endereço partilhado na rede de um operador ou de uma VPN, não o seu endereço público.
