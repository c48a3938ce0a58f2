#!/usr/bin/env bash
# if_built.sh DIST COMMAND...: runs the command, or reports a skipped test if DIST is not there.
set -euo pipefail

if [[ ! -f $1/starlane.html ]]; then
  echo "Skipped: scripts/web has not made the build for browsers and Node"
  exit 77
fi
exec "${@:2}"
