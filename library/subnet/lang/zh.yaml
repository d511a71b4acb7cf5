# Model-written.
sentences:
  - (<topic> [<topic>] ({network}|{mask})|({network}|{mask}) [位] [的|对应的] <topic> [<topic>]) [<how_much>|<means>]
  - ({network}|{mask}) [网段|子网] [有] (多少|几) [个] [可用] (ip [地址]|地址|主机)
  - '{network} <means>'
rules:
  topic: 子网 [掩码|划分|计算 [器]]|掩码 [位数]|网段|(网络|广播) 地址|[可用] (ip|地址) 范围|[可用] 主机数|可用 (ip|地址)|前缀长度
texts:
  name: 子网
  network_of: '{cidr} 所在的网络'
  prefix_of: 掩码 {mask} 的前缀长度
  mask_of: IPv4 /{prefix} 的子网掩码
  netmask: 子网掩码
  hosts: 主机范围
  usable: 可用主机数
  broadcast: 广播地址
  wildcard: 通配符掩码
  last: 最后一个地址
  addresses: 地址数
  networks: /64 网络数
examples:
  192.168.1.0/26的广播地址: { network: 192.168.1.0/26 }
  /27的子网掩码是多少: { mask: /27 }
never: [子网掩码是什么, 子网划分]
