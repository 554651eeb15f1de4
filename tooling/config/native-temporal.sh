#!/bin/sh
# Runs the tests that take each implementation of Temporal on Deno, which has a native one. conda-forge
# builds Node without it. Deno is no dev dependency, since few contributors need it and it is large.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
npm install --prefix "$folder" --no-audit --no-fund --silent deno@2.9.6
export DENO_NO_UPDATE_CHECK=1 DENO_DIR="$folder/cache"
deno="$folder/node_modules/.bin/deno"
"$deno" eval 'console.log(`Deno ${Deno.version.deno}, at ${Temporal.Now.instant()}`)'
"$deno" run --allow-all --no-lock node_modules/vitest/vitest.mjs run \
  $(grep -rl --include='*.test.ts' TEMPORALS packages/*/tests tooling/checks/tests)
