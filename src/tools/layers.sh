#!/bin/sh
# Fails if a folder of src/ includes one that comes after it, or breaks a rule at the end of this
# file. docs/architecture.md says what each folder is for.
set -eu

# All before system/ runs in a browser too.
order="base trace algorithms explain homework/sheet homework/mistakes homework/puzzle
       homework/exercise homework/grading homework/quiz draw panels show export lesson/script
       lesson/figures lesson web system documents course judge tui cli"

find src -name '*.[ch]' -exec grep -Hn '^#include' {} + | ORDER=$order awk -F: '
function layer_of(path) {
    while (sub(/\/[^\/]*$/, "", path))
        if (path in rank)
            return path
    return ""
}

function complain(rule) {
    print $1 ":" $2 ": " rule
    failed = 1
}

BEGIN {
    for (i = split(ENVIRON["ORDER"], layers, " "); i > 0; i--)
        rank[layers[i]] = i
    rank[""] = 0
}

{
    split($3, parts, /["<>]/)
    header = parts[2]
    own = layer_of(substr($1, length("src/") + 1))
    other = $3 ~ /"/ ? layer_of(header) : ""
}

own == "" { complain("this folder has no place in the order") }
rank[other] > rank[own] { complain(own "/ may not include " other "/") }
own == "draw" && other !~ /^(base|draw|)$/ { complain("draw/ includes only base/") }
other == "algorithms" && own != other && header != "algorithms/registry.h" {
    complain("outside algorithms/, include only the registry")
}
header ~ /^(n?curses|term|form)\.h$/ && own != "tui" { complain("only tui/ includes curses") }
header ~ /^(unistd|dirent|fcntl|signal|spawn|sys\/.*)\.h$/ && rank[own] < rank["system"] {
    complain("a browser has no " header)
}

END { exit failed }' >&2
