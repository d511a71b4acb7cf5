# Model-written.
sentences:
  - '[查] (我的|本机 [的]|我的电脑 [的]|自己的|当前 [的]) [公网|外网|出口] <ip> [<what_is>|多少|查询]'
  - '[查] (公网|外网|出口) <ip> 查询|查 [公网|外网] <ip>'
  - <ip> 查询
rules:
  ip: (ip|{version}) [地址]
texts:
  name: IP 地址
  subtitle: 本服务器看到的您的 {version} 地址
  note:
    loopback: 这是环回地址，不是您的公网地址：请求来自服务器本机，或经过了其上的代理。
    private: 这是私有地址，不是您的公网地址：您与本服务器在同一网络，或经过了它的代理。
    shared: 这是运营商网络或 VPN 内部的共享地址，不是您的公网地址。
    reserved: 这是保留地址，不是公网地址。
examples: [我的ip地址是多少, 本机ip]
never: [ip地址是什么, 怎么修改ip地址, 公网ip]
