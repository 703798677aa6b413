# Bash completion for hpsgc. Commands, flags and formats are read from the program's own --help.

_hpsgc() {
    local program=${1/#\~\//$HOME/} word=$2 previous=$3 help choice choices=
    if ((COMP_CWORD == 1)); then
        help=$("$program" --help 2>/dev/null)
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    fi
    local takes_one_of=" $previous +[^ ]*\{([a-z,]+)\}" takes_amount=" $previous +(N|SECONDS) "

    COMPREPLY=()
    if [[ $word == -* ]]; then
        choices=$(sed -nE 's/^ +(-[a-z], *)?(--[a-z-]+).*/\2/p' <<<"$help")
    elif ((COMP_CWORD == 1)); then
        choices=$(sed -nE '/^(Subcommands|SUBCOMMANDS):/,$s/^  ([a-z]+) .*/\1/p' <<<"$help")
    elif [[ $previous =~ ^--[a-z-]+$ && $help =~ $takes_one_of ]]; then
        choices=${BASH_REMATCH[1]//,/ }
    elif [[ $previous =~ ^--[a-z-]+$ && $help =~ $takes_amount ]]; then
        compopt +o default 2>/dev/null
    fi
    # With no choices, bash completes file names.
    while IFS= read -r choice; do
        COMPREPLY+=("$choice")
    done < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _hpsgc hpsgc
