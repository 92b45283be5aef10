#!/usr/bin/env bash
# installation.sh CMAKE BUILD: installs the build in a scratch folder, and uses it from there.
set -euo pipefail

prefix=$(mktemp -d)
trap 'rm -rf "$prefix"' EXIT
"$1" --install "$2" --prefix "$prefix" >/dev/null
cd "$prefix"
export PATH=$prefix/bin:$PATH HOME=$prefix XDG_DATA_HOME=$prefix/share

expect() {
    if [[ $2 != *"$1"* ]]; then
        printf 'line %d: wanted "%s" in:\n%s\n' "${BASH_LINENO[0]}" "$1" "$2"
        exit 1
    fi
}

complete_in_bash() (
    # shellcheck source=packaging/completion/prenex.bash
    source share/bash-completion/completions/prenex
    COMP_LINE=$1 COMP_POINT=${#1} _prenex prenex
    echo "(${COMPREPLY[*]})"
)

# zsh completes only on a terminal. Control-B then prints the line as it stands.
complete_in_zsh() {
    zsh -f -s "$1" <<'ZSH'
zmodload zsh/zpty
zpty shell zsh -f
zpty -w shell 'fpath=($PWD/share/zsh/site-functions $fpath); autoload compinit; compinit -u -D'
zpty -w shell 'show() { print "\n<$BUFFER>" ${:-END}ED }; zle -N show; bindkey -e "^B" show'
zpty -w shell 'print ${:-REA}DY'
zpty -r shell output '*READY*'
zpty -w -n shell "$1"$'\t\C-B'
zpty -r shell output '*ENDED*'
print -r -- $output
ZSH
}

expect "goes wrong" "$(prenex compare share/doc/prenex/examples/unsound-callcc.sml)"
expect ".TH PRENEX" "$(cat share/man/man1/prenex.1)"
expect "prenex-setup" "$(cat share/prenex/emacs/prenex.el)"

expect "(check compare cps)" "$(complete_in_bash 'prenex c')"
expect "(tofte tofte-simple)" "$(complete_in_bash 'prenex run --discipline=to')"
expect "(text json markdown)" "$(complete_in_bash 'prenex compare --format ')"
expect "()" "$(complete_in_bash 'prenex check sh')"

expect "<prenex cps --strategy=std-cb>" "$(complete_in_zsh 'prenex cps --strategy=s')"
expect "<prenex explain typed-hole >" "$(complete_in_zsh 'prenex explain typed')"
expect "<prenex check share/>" "$(complete_in_zsh 'prenex check sh')"

expect "--deny-warnings" "$(fish -c 'complete -C "prenex check --de"')"
expect "sarif" "$(fish -c 'complete -C "prenex check --format "')"
expect "share/" "$(fish -c 'complete -C "prenex check sh"')"
