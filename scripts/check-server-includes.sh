#!/usr/bin/env bash
# Reports each #include that points against the layers of server/, that makes a cycle among its
# modules, or that brings the operating system to code that may not know it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Each may use those before it. The files directly in server/lsp join its folders together.
layers=(system project report lsp/loop lsp/evaluation lsp/workspace lsp/features lsp cli)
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
    grep -rnE --include='*.[ch]' '^ *# *include' "$@"
}

# keep GREP-ARGUMENT...: grep, for which finding nothing is no failure.
keep() {
    grep -E "$@" || (($? == 1))
}

complain "has no place among the layers in ${BASH_SOURCE[0]}" \
    "$(find server -mindepth 1 -type d | keep -vx "server/($(IFS='|' && echo "${layers[*]}"))")"
for index in "${!layers[@]}"; do
    for later in "${layers[@]:index+1}"; do
        complain "${layers[index]} comes before $later" \
            "$(includes server | keep "^server/${layers[index]}/[^/]*:.*\"server/$later/[^/]*\"")"
    done
done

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
