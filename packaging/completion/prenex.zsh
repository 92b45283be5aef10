#compdef prenex
# Completion for zsh. Where prenex offers nothing, a path is completed.
local -a candidates
candidates=(${(f)"$(${~words[1]} complete -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
if (( $#candidates )); then
    candidates=(${candidates%$'\t'})
    candidates=(${candidates/$'\t'/:})
    _describe prenex candidates
else
    _files
fi
