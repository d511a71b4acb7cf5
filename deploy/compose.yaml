# SearXNG with Spice's answers, on http://127.0.0.1:8080. See docs/deployment.md.
name: spice

services:
  spice:
    build: ..
    restart: unless-stopped
    init: true
    read_only: true
    cap_drop: [ALL]
    security_opt: [no-new-privileges]
    environment:
      SPICE_CONTACT: ${SPICE_CONTACT:?give your email address or a URL, which APIs ask for}
      SPICE_LIBRARY: ${SPICE_LIBRARY:-true}
      # SearXNG has a Wikipedia box of its own.
      SPICE_WITHOUT: ${SPICE_WITHOUT:-wikipedia}
      # Spice publishes no port, so a private address is SearXNG's.
      SPICE_TRUST_PROXY: uniquelocal
    volumes:
      - ./plugins:/srv/plugins:ro,z
      # The plugins are read-only, so data sources are indexed in the user's cache.
      - /home/node
    tmpfs: [/tmp]

  searxng:
    image: docker.io/searxng/searxng:${SEARXNG_VERSION:-latest}
    restart: unless-stopped
    depends_on: [spice]
    ports: ['127.0.0.1:8080:8080']
    environment:
      PYTHONPATH: /opt/spice
    volumes:
      - ../integrations/searxng:/opt/spice:ro,z
      # At its first start, SearXNG copies this to searxng/settings.yml, with a new secret key.
      - ./searxng-settings.yml:/usr/local/searxng/settings.template.yml:ro,z
      - ./searxng:/etc/searxng:z
      - searxng-cache:/var/cache/searxng

volumes:
  searxng-cache:
