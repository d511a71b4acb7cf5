# Model-written.
sentences:
  - '[<what_is>|[como] (ver|saber|descobrir)] [o] meu [endereço [de]] (ip|{version}) [público|externo|atual]'
  - meuip
texts:
  name: Endereço IP
  subtitle: O seu endereço {version}, como este servidor o vê
  note:
    loopback: 'Este é um endereço de loopback, não o seu endereço público: o pedido veio da máquina do servidor, ou de um proxy nela.'
    private: 'Este é um endereço privado, não o seu endereço público: você está na mesma rede do servidor, ou atrás do proxy dele.'
    shared: Este é um endereço compartilhado na rede de um provedor ou de uma VPN, não o seu endereço público.
    reserved: Este é um endereço reservado, não um endereço público.
examples: [meu ip, qual é o meu endereço de ip]
never: [o que é ip, esconder meu ip]
