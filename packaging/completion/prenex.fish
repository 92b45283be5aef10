# Completion for fish. Where prenex offers nothing, a path is completed.
function __prenex_candidates
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l current (commandline --current-token --cut-at-cursor)
    prenex complete -- $words[2..] "$current" 2>/dev/null
end

complete --command prenex --condition '__prenex_candidates | string length --quiet' \
    --no-files --arguments '(__prenex_candidates)'
