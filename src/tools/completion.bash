# shellcheck shell=bash
# Bash completion for matchtrace. It takes the names from the program's own help.

# The first column of a section of a command's help.
_matchtrace_section() {
    "${COMP_WORDS[0]}" ${2:+"$2"} --help --lang en 2>/dev/null |
        sed -n "/^$1:/,/^\$/s/^  \(-., \)\{0,1\}\([-a-z][-a-z]*\).*/\2/p"
}

_matchtrace_words() {
    local command=${COMP_WORDS[1]} current=$1 previous=$2 choices
    if ((COMP_CWORD == 1)) && [[ $current != -* ]]; then
        _matchtrace_section Commands
    elif [[ $current == -* ]]; then
        ((COMP_CWORD > 1)) || command=
        _matchtrace_section Options "$command"
    elif [[ $previous == --lesson || $previous == lesson ]]; then
        "${COMP_WORDS[0]}" lesson | cut -d ' ' -f 1
    elif [[ $previous == export ]]; then
        echo text html markdown latex dot moodle
    elif [[ $previous == -* ]]; then
        choices=$("${COMP_WORDS[0]}" "$command" --help --lang en 2>/dev/null | grep -oE -- "  $previous [a-z-]+(\|[a-z-]+)+")
        choices=${choices##* }
        echo "${choices//|/ }"
    else
        _matchtrace_section Algorithms "$command"
    fi
}

_matchtrace() {
    mapfile -t COMPREPLY < <(compgen -W "$(_matchtrace_words "$2" "$3")" -- "$2")
}

complete -o default -F _matchtrace matchtrace
