sentences:
  - '[<what_is>|what|[how (do i|can i|to)] (show|find|check|get|see) [out] [what]] my [<own>] [<own>] <ip> [is]'
  - '[current|public|external|check|show] ip [address]'
  - myip|whatismyip|whatsmyip|what is myip

rules:
  own: current|public|external|own
  ip: (ip|{version}) [address|adress]

texts:
  name: IP address
  subtitle: Your {version} address, as this server sees it
  note:
    loopback: 'This is a loopback address, not your public one: your request came from the server’s own machine, or through a proxy there.'
    private: 'This is a private address, not your public one: you are on the same network as this server, or behind its proxy.'
    shared: This is a shared address inside a provider’s network or a VPN, not your public one.
    reserved: This is a reserved address, not a public one.

examples: [can you tell me what my ip address is]
never: [what is an ip address, hide my ip]
