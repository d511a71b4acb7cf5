sentences:
  - '[(generate|create|make|get) [me]] [<a>|{count}] [<fresh>] [<fresh>] [v {version}] <uuid> [gen|generator|generate] [online]'

rules:
  fresh: new|random|online
  uuid: (uuid|guid)[s] [[v|version] {version}]|uuidv {version}|uuidgen|guidgen

texts:
  name: UUID
  v4: 'UUID version 4: random'
  v7: 'UUID version 7: ordered by time'
  again: Make another

examples:
  I need three random v7 uuids: { count: 3, version: '7' }
never: [what is a uuid, uuid vs ulid]
