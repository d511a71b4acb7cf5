use_default_settings: true

server:
  # SearXNG's container puts a random key in place of this one.
  secret_key: ultrasecretkey
  image_proxy: true

plugins:
  spice_searxng.SpicePlugin: { active: true }

spice:
  url: http://spice:5000
