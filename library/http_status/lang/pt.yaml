# Model-written.
sentences:
  - '[<ask>] ([código [de]] (status [http]|http)|erro http|código de (resposta|estado) [http]) {code} [<mean>]'
  - '[<ask>] [código de] erro ({error}|{named}) [<mean>]'
  - '[<ask>] redirecionamento {redirect} [<mean>]'
rules:
  ask: (o que (é|significa|quer dizer)|significado do) [o|um]
  mean: significado|o que (é|significa)
texts:
  name: Status HTTP
  classes: { 1: Informação, 2: Sucesso, 3: Redirecionamento, 4: Erro do cliente, 5: Erro do servidor }
  meanings:
    100: O servidor recebeu os cabeçalhos, e o cliente já pode enviar o corpo.
    101: A conexão passa ao protocolo que o cliente pediu, como o WebSocket.
    102: O servidor ainda processa um pedido WebDAV.
    103: Cabeçalhos enviados antes da resposta, para o navegador começar a carregar o que a página vai usar.
    200: O pedido foi bem-sucedido.
    201: O pedido criou algo novo. O cabeçalho Location costuma dizer onde está.
    202: O pedido será tratado mais tarde e ainda pode falhar.
    203: O pedido foi bem-sucedido, mas um proxy alterou o conteúdo no caminho.
    204: O pedido foi bem-sucedido, e a resposta não tem corpo.
    205: O pedido foi bem-sucedido, e o cliente deve limpar o formulário que o enviou.
    206: O corpo contém só os intervalos que o cliente pediu.
    207: O corpo dá um estado para cada um de vários recursos WebDAV.
    208: Esta coleção WebDAV já foi listada na mesma resposta.
    226: O corpo é uma alteração a aplicar à cópia que o cliente já tem.
    300: O recurso existe em várias formas, e o cliente deve escolher uma.
    301: O recurso mudou de endereço para sempre. Ao segui-lo, o cliente pode trocar POST por GET.
    302: O recurso está em outro endereço por enquanto. Ao segui-lo, o cliente pode trocar POST por GET.
    303: O resultado está em outro endereço e deve ser obtido com GET.
    304: A cópia em cache do cliente continua válida, por isso o corpo não é enviado.
    305: Em desuso. Mandava o cliente fazer o pedido por um proxy.
    307: O recurso está em outro endereço por enquanto. O cliente repete lá o pedido, com o mesmo método e corpo.
    308: O recurso mudou de endereço para sempre. O cliente repete lá o pedido, com o mesmo método e corpo.
    400: O servidor encontrou uma falha no pedido, como sintaxe inválida ou um cookie grande demais.
    401: O pedido exige autenticação, e as credenciais faltavam ou estavam erradas.
    402: Reservado para uso futuro. Alguns serviços usam este código quando há uma fatura por pagar ou a cota acabou.
    403: O servidor entendeu o pedido e recusou. Repetir com as mesmas credenciais não resolve.
    404: O servidor não tem nada neste endereço, ou não quer dizer que tem. O link pode estar errado ou desatualizado.
    405: Este endereço não aceita esse método. O cabeçalho Allow lista os que aceita.
    406: O servidor não tem o recurso numa forma compatível com os cabeçalhos Accept do pedido.
    407: Um proxy no caminho exige autenticação.
    408: O servidor desistiu de esperar pelo resto do pedido.
    409: O pedido conflita com o estado atual do recurso, como quando duas pessoas o editam ao mesmo tempo.
    410: O que havia aqui foi removido e não deve voltar.
    411: O servidor exige o cabeçalho Content-Length neste pedido.
    412: Uma condição do pedido, como If-Match, não foi satisfeita.
    413: O corpo do pedido é maior do que o servidor aceita.
    414: O endereço é mais longo do que o servidor aceita.
    415: O servidor não aceita um corpo neste formato ou codificação.
    416: O intervalo que o cliente pediu fica fora do recurso.
    417: O servidor não pode cumprir o que o cabeçalho Expect pede.
    418: 'Uma piada de 1.º de abril: um bule de chá recusa fazer café. O HTTP mantém o número sem uso.'
    421: O pedido chegou a um servidor que não responde por esse host.
    422: O corpo está bem formado, mas o servidor não pode processá-lo, como quando um campo é inválido.
    423: O recurso WebDAV está bloqueado.
    424: O pedido dependia de outra ação, que falhou.
    425: O servidor não processa um pedido enviado antes do fim do handshake TLS, pois pode ser uma repetição.
    426: O cliente deve mudar para o protocolo do cabeçalho Upgrade.
    428: O servidor exige uma condição como If-Match, para que ninguém perca as suas alterações.
    429: O cliente passou do limite de pedidos. O cabeçalho Retry-After pode dizer quanto esperar.
    431: Os cabeçalhos são maiores do que o servidor aceita. A causa costuma estar nos cookies.
    451: O recurso está indisponível por exigência legal.
    500: Algo falhou no servidor, que não dá detalhes. A causa deve estar nos logs.
    501: O servidor não implementa o que o pedido exige, como o seu método.
    502: Um proxy ou gateway não recebeu resposta válida do servidor de origem. Costuma passar; tente de novo em breve.
    503: O servidor está sobrecarregado ou em manutenção. O cabeçalho Retry-After pode dizer quando voltar.
    504: Um proxy ou gateway desistiu de esperar pelo servidor de origem.
    505: O servidor não aceita a versão de HTTP do pedido.
    506: A negociação de conteúdo do servidor está mal configurada e leva a outra negociação.
    507: O servidor não tem espaço para guardar o que o pedido exige.
    508: O servidor interrompeu um pedido WebDAV que entrou em ciclo.
    510: Em desuso. Faltava ao pedido uma extensão que o servidor exigia.
    511: A rede exige autenticação primeiro, como o Wi-Fi de um hotel.
examples:
  o que é erro 404: { error: '404' }
  código http 429: { code: '429' }
never: [artigo 404, erro 403 roblox]
