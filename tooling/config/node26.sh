#!/bin/sh
# Runs the libraries' tests on conda-forge's Node 26. It needs micromamba, and the build of `npm test`.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
micromamba create --quiet --yes --prefix "$folder/node" --override-channels --channel conda-forge 'nodejs=26'
PATH="$folder/node/bin:$PATH"
node --version
# The matrix, below, runs every test of the three packages of time.
vitest run --project packages $(ls -d packages/*/ | grep -Ev '/(cli|time-range|business-days|ical)/')
vitest run --project checks tests/values tests/stored
vitest run --config tooling/config/vitest-matrix.js
