#!/usr/bin/env bash
# Reports each #include that points against the layers of docs/architecture.md, that makes a cycle
# among the server's modules, or that brings the operating system to code that may not know it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

iso_headers='assert|ctype|errno|fenv|float|inttypes|limits|math|setjmp|stdalign|stdarg|stdatomic'
iso_headers+='|stdbool|stddef|stdint|stdio|stdlib|string'
status=0

# complain REASON LINES
complain() {
    local line
    if [[ $2 ]]; then
        while IFS= read -r line; do
            echo "$line: $1" >&2
        done <<<"$2"
        status=1
    fi
}

# includes FOLDER...: a line FILE:NUMBER:#include ... for each one.
includes() {
    grep -rnE --include='*.[ch]' --include='*.def' '^ *# *include' "$@"
}

# keep GREP-ARGUMENT...: grep, for which finding nothing is no failure.
keep() {
    grep -E "$@" || (($? == 1))
}

# layered ROOT LAYER...: each layer may use those before it. "." is the files directly in ROOT.
layered() {
    local root=$1 layers=("${@:2}") index later own other
    complain "has no place among the layers in ${BASH_SOURCE[0]}" \
        "$(find "$root" -mindepth 1 -maxdepth 1 -type d |
            keep -vx "$root/($(IFS='|' && echo "${layers[*]}"))")"
    for index in "${!layers[@]}"; do
        own=$(files_of "$root" "${layers[index]}")
        for later in "${layers[@]:index+1}"; do
            other=$(files_of "$root" "$later")
            complain "${layers[index]} comes before $later" \
                "$(includes "$root" | keep "^$own:[0-9]+:.*\"$other\"")"
        done
    done
}

# files_of ROOT LAYER: a regular expression for the paths of its files.
files_of() {
    if [[ $2 == . ]]; then echo "$1/[^/:\"]*"; else echo "$1/$2/[^:\"]*"; fi
}

layered typing support syntax core modules reuse basis fomega eval project analysis
layered typing/analysis scripts . reading running queries completion explain repair diagnostics languages
layered server system project report lsp cli .
layered server/lsp loop evaluation workspace features .

complain "the language library stands alone" "$(includes typing | keep '"(protocol|server)/')"
complain "the protocol knows nothing of ML or of the server" \
    "$(includes protocol | keep '"(typing|server)/')"
complain "the product does not use its tests" "$(includes typing protocol server | keep '"tests/')"
complain "a header is named from the root" "$(includes typing protocol server | keep '".*\.\./')"

# A module is a source file and its header.
complain "modules may not include each other in a cycle" \
    "$(includes server protocol | sed -nE 's/^([^:]*)\.[ch]:.*"(.*)\.h".*/\1 \2/p' |
        { tsort 2>&1 >/dev/null || true; })"

complain "only server/system knows the operating system" \
    "$(includes server protocol | keep -v '^server/system/' | keep 'include *<' |
        keep -v "<($iso_headers|jansson)\.h>")"
# These two bring libuv with them.
complain "that header is for server/system alone" \
    "$(includes server | keep -v '^server/system/' | keep '"server/system/(request|transport)\.h"')"
complain "a header that others use may not bring in the operating system" \
    "$(includes server/system | keep '^[^:]*\.h:.*include *<' |
        keep -v "^server/system/(request|transport)\.h|<($iso_headers)\.h>")"
complain "only the sources of typing/eval/host know the operating system" \
    "$(includes typing | keep -v '^typing/eval/host/[^:]*\.c:' | keep 'include *<' |
        keep -v "<($iso_headers|gmp)\.h>")"
exit "$status"
