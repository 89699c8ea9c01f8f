#!/bin/sh
# picture.sh PROGRAM PNG   photographs the player in tmux, at KMP's fallback after its match.
set -eu

folder=$(mktemp -d)
terminal() { LC_ALL=C.UTF-8 tmux -u -f /dev/null -S "$folder/socket" "$@"; }
trap 'terminal kill-server; rm -rf "$folder"' EXIT

await() {
    for _ in $(seq 100); do
        if terminal capture-pane -p | grep -q "$1"; then return; fi
        sleep 0.1
    done
    echo "The player never showed '$1'." >&2
    exit 1
}

terminal new-session -d -x 80 -y 24 "env -u NO_COLOR TERM=xterm-256color $1 play kmp --lang en"
await 'slide 1 of'
terminal send-keys n x
await 'differs from'
terminal capture-pane -p -e -N | /usr/bin/python3 "$(dirname "$0")/screenshot.py" "$2"
