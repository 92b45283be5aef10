# shellcheck shell=bash
# Completion for bash. Where prenex offers nothing, bash completes a path.
_prenex() {
    local line=${COMP_LINE:0:COMP_POINT} words candidate
    # COMP_WORDS would be split at `=` too.
    read -ra words <<<"$line"
    [[ $line == *' ' ]] && words+=("")
    COMPREPLY=()
    while IFS=$'\t' read -r candidate _; do
        COMPREPLY+=("${candidate#*=}")
    done < <("${1/#\~/$HOME}" complete -- "${words[@]:1}" 2>/dev/null)
}

complete -o default -F _prenex prenex
