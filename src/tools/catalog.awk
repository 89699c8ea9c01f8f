# Turns catalog files into lines of key, language and C string, separated by tabs.
#
#   # a comment
#   [section]            the keys below it start with "section."
#   key = text
#       more text        joined with a space
#       | a line         starts a new line, whose spacing is kept
#
# The files after an operand rewording=1 give other words to entries that are there already.

function complain(message) {
    printf "%s:%d: %s\n", FILENAME, FNR, message > "/dev/stderr"
    failed = 1
}

# "?" is escaped because of trigraphs.
function quoted(plain,    result, i, c) {
    for (i = 1; i <= length(plain); i++) {
        c = substr(plain, i, 1)
        result = result (c == "\n" ? "\\n" : index("\\\"?", c) ? "\\" c : c)
    }
    return "\"" result "\""
}

function flush() {
    if (key != "")
        entries[key "\t" language] = quoted(text)
    key = ""
}

FNR == 1 {
    flush()
    section = ""
    depth = split(FILENAME, folders, "/")
    language = folders[depth - 1]
}

/^#/ || /^ *$/ { next }

/^\[[a-z0-9_.-]+\]$/ {
    section = substr($0, 2, length($0) - 2) "."
    next
}

/^ / && key != "" {
    sub(/^ +/, "")
    if (sub(/^\| ?/, ""))
        text = text (is_started ? "\n" : "") $0
    else
        text = text (is_started ? " " : "") $0
    is_started = 1
    next
}

/^[A-Za-z0-9_.-]+ *=/ {
    flush()
    key = text = $0
    sub(/ *=.*/, "", key)
    sub(/^[^=]*= */, "", text)
    key = section key
    is_started = text != ""
    if ((key "\t" language) in entries && !rewording)
        complain("the key " key " is there already")
    if (!((key "\t" language) in entries) && rewording)
        complain("there is no key " key " to reword")
    next
}

{ complain("expected 'key = text', '[section]' or an indented line") }

END {
    flush()
    for (entry in entries)
        printf "%s\t%s\n", entry, entries[entry]
    exit failed
}
