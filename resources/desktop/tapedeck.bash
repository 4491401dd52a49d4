# shellcheck shell=bash
# Bash completion for tapedeck.

_tapedeck() {
    COMPREPLY=()
    [[ $2 != -* ]] || mapfile -t COMPREPLY < <(compgen -W '--help --version' -- "$2")
}

complete -o default -F _tapedeck tapedeck
