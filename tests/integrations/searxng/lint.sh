#!/usr/bin/env bash
# Lints and type-checks the plugin. Needs Debian's black, flake8, mypy and python3-flask.
set -euo pipefail
cd "$(dirname "$0")/../../.."
plugin=integrations/searxng/spice_searxng
tests=tests/integrations/searxng

black --quiet --diff --check --line-length 110 "$plugin" "$tests"
flake8 --max-line-length 110 --extend-ignore E203 "$plugin" "$tests"
MYPYPATH="$tests/stand_ins" mypy --strict --cache-dir .cache/mypy "$plugin"
