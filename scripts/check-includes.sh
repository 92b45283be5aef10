#!/usr/bin/env bash
# Reports each #include that points against the layers of docs/architecture.md.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# The folders of typing/. Each may use those before it.
layers=(support syntax core modules reuse basis fomega eval project analysis)
status=0

# forbid FOLDER HEADERS REASON: HEADERS is a regular expression for the start of a header's path.
forbid() {
    local found line
    found=$(grep -rnE --include='*.[ch]' --include='*.def' \
        "^ *# *include *[\"<]($2)" "$1") || (($? == 1))
    if [[ $found ]]; then
        while IFS= read -r line; do
            echo "$line: $3" >&2
        done <<<"$found"
        status=1
    fi
}

for folder in typing/*/; do
    if [[ " ${layers[*]} " != *" $(basename "$folder") "* ]]; then
        echo "$folder has no place among the layers in scripts/check-includes.sh" >&2
        status=1
    fi
done
for index in "${!layers[@]}"; do
    for later in "${layers[@]:index+1}"; do
        forbid "typing/${layers[index]}" "typing/$later/" "${layers[index]} comes before $later"
    done
done
forbid typing 'protocol/|server/' "the language library stands alone"
forbid typing 'uv[./]|jansson' "the language library uses neither libuv nor jansson"
forbid protocol 'typing/|server/' "the protocol knows nothing of ML or of the server"
for folder in typing protocol server; do
    forbid "$folder" 'tests/' "the product does not use its tests"
    forbid "$folder" '.*\.\./' "a header is named from the root"
done
exit "$status"
