#!/usr/bin/env bash
# Installs the newest Node, or the version given, in a temporary folder. A small audit there must give the same verdicts and lines.
set -euo pipefail
cd "$(dirname "$0")/.."
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# The npm package is a third party's copy of Node, so it is the second choice.
if command -v micromamba >/dev/null; then
  micromamba create --yes --quiet --prefix "$folder/node" --override-channels --channel conda-forge "nodejs${1:+=$1}" >/dev/null
  newest="$folder/node/bin/node"
else
  echo '{ "private": true }' >"$folder/package.json"
  (cd "$folder" && npm install --silent --no-audit "node@${1:-latest}")
  newest="$folder/node_modules/node/bin/node"
fi

audit() { "$1" dist/src/cli/main.js audit "${@:3}" --profile quick --out "$folder/$2" >"$folder/$2.txt" || { cat "$folder/$2.txt"; exit 1; }; }

# Not the figures: the last digit of a logarithm may differ between versions of V8.
same() {
  audit node here "$@"
  audit "$newest" there "$@"
  node -e '
    const [here, there] = process.argv.slice(1).map((file) =>
      require(file).claims.map(({ id, lines, checks }) => ({ id, lines, checks: checks.map(({ name, verdict, cases, judges }) => ({ name, verdict, cases, judges })) })));
    require("node:assert").deepStrictEqual(there, here);
  ' "$folder/here/audit.json" "$folder/there/audit.json"
}

# Between them, these use Z3, WebAssembly, the built-in solver and tsx.
same 2.2 4.8 known-values
same 2.1 --solver examples/typescript-solver/solver.ts
TRACED_NODE=$newest npx vitest run test/coverage/source-lines.test.ts >"$folder/tests.txt" 2>&1 || { cat "$folder/tests.txt"; exit 1; }
echo "Node $("$newest" --version) gives the same verdicts and lines as $(node --version)."
