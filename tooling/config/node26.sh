#!/bin/sh
# Runs the libraries' tests on Node 26, which has native Temporal. It needs the build of `npm test`.
# That Node is no dev dependency, since its `node` would then stand in for the contributor's own.
# It is a third party's package on npm, since conda-forge builds Node 26 without Temporal.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
name=$(node -p '`node-${process.platform}-${process.arch}`')
npm install --prefix "$folder" --no-audit --no-fund --silent "$name@26"
PATH="$folder/node_modules/$name/bin:$PATH"
node -p '`Node ${process.version}, at ${Temporal.Now.instant()}`'
# The matrix, below, runs every test of the three packages of time.
vitest run --project packages $(ls -d packages/*/ | grep -Ev '/(cli|time-range|business-days|ical)/')
vitest run --project checks tests/values tests/stored
vitest run --config tooling/config/vitest-matrix.js
