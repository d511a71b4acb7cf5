FROM docker.io/library/node:26-slim AS build
WORKDIR /build
COPY . .
RUN npm ci --ignore-scripts --no-audit && npm run build && npm pack --ignore-scripts --silent

# What an operator's `npm install` gives, without npm's cache or the tarball.
FROM build AS install
WORKDIR /srv
RUN npm install --prefix . --no-save --ignore-scripts --no-audit ../build/spice-runtime-*.tgz

FROM docker.io/library/node:26-slim
COPY --from=install /srv/node_modules /srv/node_modules
# Mount your plugins and spice.config.yaml here.
WORKDIR /srv/plugins
ENV NODE_ENV=production SPICE_HOST=0.0.0.0 SPICE_PORT=5000 SPICE_LIBRARY=true
# The base image's `node`. Kubernetes can tell only from a number that it is not root.
USER 1000:1000
EXPOSE 5000
HEALTHCHECK --start-period=60s --timeout=10s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.SPICE_PORT}${`/${process.env.SPICE_PREFIX ?? ''}/healthz`.replace(/[/]+/g, '/')}`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["/srv/node_modules/.bin/spice"]
CMD ["serve"]
