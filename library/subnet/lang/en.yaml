sentences:
  - '[<what_is>] [the] <topic> [<topic>] [<topic>] [of|for|in] {network} [<topic>] [<topic>]'
  - '[<what_is>] {network} [in|to] <topic> [<topic>] [<topic>]'
  - <what_is> {network}
  - '[<what_is>] [the] <topic> [<topic>] [<topic>] [of|for|in] [a] {mask} [<topic>] [<topic>]'
  - '[<what_is>] [a] {mask} [in|to] <topic> [<topic>] [<topic>]'
  - how many [usable] (hosts|ips|[ip] addresses) [are] [there] in [a] ({mask}|{network}) [subnet|network]

rules:
  topic: subnet|netmask|mask|cidr|prefix|notation|network|ip[s]|range|calculator|broadcast|address[es]|usable|hosts

texts:
  name: Subnet
  network_of: The network of {cidr}
  prefix_of: The prefix of the mask {mask}
  mask_of: The mask of an IPv4 /{prefix}
  netmask: Netmask
  hosts: Hosts
  usable: Usable hosts
  broadcast: Broadcast
  wildcard: Wildcard
  last: Last address
  addresses: Addresses
  networks: /64 networks

examples:
  what is the broadcast address of 2001:db8:a:1::1/64: { network: 2001:db8:a:1::1/64 }
never: [24/7, network 24/7]
