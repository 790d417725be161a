#!/usr/bin/env bash
# Runs every linter and type checker. The argument is a build folder with the tests.
set -euo pipefail

mapfile -t c_files < <(find src server ui examples tests wasm -name '*.[ch]' -o -name '*.cpp')

echo "clang-format, Prettier, ESLint, tsc, shellcheck, flake8, mypy"
clang-format --dry-run --Werror "${c_files[@]}"
npx prettier --log-level warn --check '*.js' 'assets/web/*.{js,css}' 'wasm/*.js' 'ui/*.css' 'tests/**/*.js'
npx eslint .
npx tsc
npx tsc --project wasm
/usr/bin/flake8
/usr/bin/mypy --cache-dir "$1/mypy"
shellcheck --external-sources run .ci/run tests/*.sh tests/*/*.sh docs/*.sh packaging/*.sh packaging/completion/*.bash

echo "clang-tidy"
budget=(-Xclang -analyzer-config -Xclang max-nodes=30000) # paths that the analyser tries in a function
mkdir -p "$1/tidy"
sed -E 's/ -(fcx-limited-range|mstringop-strategy=libcall)//g' "$1/compile_commands.json" >"$1/tidy/compile_commands.json" # GCC's own
printf '%s\n' "${c_files[@]}" | grep -v '\.h$' |
    xargs -P "$(nproc)" -n 4 clang-tidy --quiet -p "$1/tidy" "${budget[@]/#/--extra-arg=}" \
        2> >(grep -v 'warnings\? generated' >&2)
