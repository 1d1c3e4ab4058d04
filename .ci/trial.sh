#!/usr/bin/env bash
# Sourced by the scripts that try the product as a user would, in a scratch folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d "${TMPDIR:-/tmp}/temhorn trial.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
unset JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
# shellcheck disable=SC2034 # For the scripts that source this one.
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")

fail() {
  printf 'FAILED: %s\n' "$1" >&2
  exit 1
}

# Runs a command that must succeed without a complaint from Java. Its output is left in out and err.
succeeds() {
  "$@" >out 2>err || { cat out err >&2 && fail "$*"; }
  if grep -E 'WARNING|\[(warning|error)|VM warning|Exception(:| in)|SLF4J' out err >&2; then
    fail "warnings from $*"
  fi
}

# What the README tells a new user to do, through the launcher given, on a spec that is soon done.
designs_a_first_horn() {
  succeeds "$@" init 'starter.yaml'
  grep -q 'connector' starter.yaml || fail 'the starter names no connector'
  cp "$root/.ci/small-sma.yaml" 'my spec.yaml'
  succeeds "$@" design 'my spec.yaml' --out 'my result'
  local file
  for file in result.json candidates.csv report.html rank-01/{build.pdf,plates.csv,upper.stl}; do
    [[ -s "my result/$file" ]] || fail "design wrote no $file"
  done
  grep -q 'type: sma' 'my result/rank-01/horn.yaml' || fail 'the horn has no connector'
  grep -q 'full-wave' 'my result/candidates.csv' || fail 'no horn was solved full-wave'
}
