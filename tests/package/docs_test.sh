#!/usr/bin/env bash
# Runs each `starlane` line of the README's shell blocks, with the sample as the user's sectors,
# and checks the links between the pages.
set -euo pipefail
source_dir=$1
PATH=$2:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp -r "$source_dir/data/sample" sectors

# `download` is left out, as it would reach beyond this machine, and `serve`, as it does not end.
mapfile -t examples < <(sed -n '/^```sh$/,/^```$/p' "$source_dir/README.md" |
  sed 's|^scripts/run|starlane trade|' | grep '^starlane ' | grep -vE '^starlane (download|serve)')
((${#examples[@]} >= 8))
for example in "${examples[@]}"; do
  echo "$example"
  [[ $example != 'starlane trade' ]] || rm -f starlane.db
  bash -eo pipefail -c "$example" >/dev/null
done

for page in "$source_dir"/README.md "$source_dir"/docs/*.md; do
  for target in $(grep -oP '\]\(\K(?!https?:)[^)#]+' "$page"); do
    [[ -e $(dirname "$page")/$target ]] || { echo "$page links to $target, which is missing"; exit 1; }
  done
done
