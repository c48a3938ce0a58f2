#!/usr/bin/env bash
# openapi_test.sh FILE: lints an OpenAPI description by Redocly's recommended rules.
set -euo pipefail

is_new_enough='const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)'
if [[ ! -x node_modules/.bin/redocly ]] || ! node -e "$is_new_enough"; then
  echo "Skipped: Redocly needs \`npm ci\`, and Node.js 20.19 or later"
  exit 77
fi
# Without these, it would call its makers.
export REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true
node_modules/.bin/redocly lint --extends=recommended --format=stylish "$1"
