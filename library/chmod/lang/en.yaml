sentences:
  - say:
      - '[<what_is>|what does|meaning of] [sudo] chmod [-r] {mode} [{path}] [<permissions>] [mean[s]|meaning|do]'
      - '{mode} [in|to] chmod [number]'
    sure: true
  - say:
      - '[<what_is>|what (do|does)] ({mode}; <permissions>) [mean[s]|meaning] [in (linux|unix)]'
      - '{mode} (in|to) (octal|numeric) <permissions>'
    sure: false
  - '{symbols} (meaning|(in|to|as) [a] (octal|number|numeric))'
  - (<what_is>|what does) {symbols} [mean|in octal]

rules:
  permissions: '[linux|unix] [file] permission[s]'

texts:
  name: Permissions
  as_number: '{symbols} as a number for chmod'
  who: { owner: Owner, group: Group, others: Others }
  right: { read: read, write: write, execute: execute, none: no access }
  special:
    label: Special
    owner: 'Setuid: runs as its owner'
    group: 'Setgid: runs as its group, or passes the group to new files'
    others: 'Sticky: only owners may delete or rename files in it'

examples:
  what does chmod 640 do?: { mode: '640' }
never: [403 permission, chmod 777 not working]
