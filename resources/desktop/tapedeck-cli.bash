# shellcheck shell=bash
# Bash completion for tapedeck-cli. Commands, options and choices come from the program's own help.

_tapedeck_cli() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 help value words
    COMPREPLY=()
    if [ "$COMP_CWORD" -eq 1 ]; then
        words="--help --version $("$program" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p')"
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
        [ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]} # --option=value
        value=$(awk -v option="$previous" '/^  -/ && $1 == option && index($0, $1 " " $2) { print $2 }' <<<"$help")
        if [[ $value == *'|'* ]]; then
            words=${value//|/ }
        elif [[ -z $value && $word == -* ]]; then
            words=$(sed -n 's/^  \(-[^ ]*\).*/\1/p' <<<"$help" | tr , ' ')
        else
            # The shell offers file names unless the option takes something else.
            [[ -z $value || $value == FILE ]] || compopt +o default 2>/dev/null
            return 0
        fi
    fi
    compopt +o default 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _tapedeck_cli tapedeck-cli
