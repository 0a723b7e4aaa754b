#!/bin/sh
# Runs the library's tests on Node 24, where the store uses better-sqlite3 13 as it does in Electron.
# NODE24 names a Node 24 program. Without it, one is installed from conda-forge with micromamba.
set -eu
cd "$(dirname "$0")/.."

if [ -z "${NODE24:-}" ]; then
  prefix="${XDG_CACHE_HOME:-$HOME/.cache}/camwright/node24"
  NODE24="$prefix/bin/node"
  [ -x "$NODE24" ] || micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge 'nodejs=24'
fi
"$NODE24" -e 'if (process.versions.napi < 10) throw new Error(`${process.version} cannot load better-sqlite3 13.`)'
node scripts/ready.js
"$NODE24" node_modules/vitest/vitest.mjs run src/main/store test/library test/doors/api.test.ts
