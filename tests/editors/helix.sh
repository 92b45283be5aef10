#!/usr/bin/env bash
# Uses a real Helix in tmux, with the configuration that the manual gives. Started by ./run.
set -euo pipefail

here=$PWD
folder=$XDG_DATA_HOME/work
mkdir -p "$XDG_CONFIG_HOME/helix" "$folder/bin"
awk '/^```/ { inside = /toml/; next } inside' ../../docs/editor-plugins.md \
    >"$XDG_CONFIG_HOME/helix/languages.toml"
ln -s "$PRENEX_EXECUTABLE" "$folder/bin/prenex"
PATH=$folder/bin:$PATH
cd "$folder"

terminal() {
    tmux -f /dev/null -S "$folder/socket" "$@"
}

# The pause keeps Escape and the next key from being read as one.
press() {
    local key
    for key in "$@"; do
        terminal send-keys "$key"
        sleep 0.3
    done
}

# type_line TEXT: the pause before Enter is longer than the one before suggestions.
type_line() {
    terminal send-keys -l -- "$1"
    sleep 0.5
    press Enter
}

# see TEXT: the limit only turns a hang into a failure.
see() {
    local deadline=$((SECONDS + 60))
    until [[ $(terminal capture-pane -p) == *"$1"* ]]; do
        if ((SECONDS > deadline)); then
            terminal capture-pane -p
            echo "never saw $1"
            exit 1
        fi
        sleep 0.1
    done
    echo "saw $1"
}

unindented() {
    sed -E 's/^[[:space:]]+//; /^$/d' "$1"
}

printf 'val quantity = 40\nval y = quantity + missing\n' >a.sml
echo 'nowhere.sml' >a.mlb
echo 'true + 1' >a.fw
terminal new-session -d -x 140 -y 30 hx a.sml
trap 'terminal kill-server' EXIT

see "●"
press j f u Space k
see "val quantity : int"
press Escape g d
see "sel  1:5"
press Space r C-u
type_line amount
see "val y = amount + missing"
press j f m f m
see "unbound-value"

press x d o
terminal send-keys -l "val () = print (Int.toStr"
see "toString"
press Tab Enter
type_line " (amount + 1002))"
press Escape Space a
see "Elaborate to F-omega"
press Down Enter
see "1042"

type_line ":open $folder/a.mlb"
see "missing-file"
type_line ":open $folder/a.fw"
see "type-mismatch"

type_line ":open $folder/typed.sml"
press i
while IFS= read -r line; do
    type_line "$line"
done < <(unindented "$here/typed/program.sml")
press Escape
type_line :write
see "written"
diff <(unindented "$here/typed/program.sml") <(unindented typed.sml)
