#!/bin/sh
# needs.sh check GROUP…     names the packages that are missing, and fails if there are any
# needs.sh install GROUP…   installs them with the system's package manager
# The groups are in needs.txt.
set -eu

table=$(dirname "$0")/needs.txt
action=$1
shift
groups=" $* "

has() {
    case $1 in
    pc:*) "${PKG_CONFIG:-pkg-config}" --exists "$(echo "${1#pc:}" | sed 's/>=/ >= /')" ;;
    py:*) /usr/bin/python3 -c "import ${1#py:}" ;;
    tex:*) kpsewhich "${1#tex:}" ;;
    font:*) find /usr/share/fonts -name "${1#font:}" | grep . ;;
    clang-runtime) find "$(clang -print-resource-dir)" -name '*fuzzer*.a' | grep . ;;
    cc) compiler=${CC:-cc} && command -v "${compiler%% *}" ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1 </dev/null
}

manager=none
for candidate in brew dnf apt-get; do
    if has $candidate; then manager=$candidate; fi
done

missing_packages() {
    while read -r group probe apt dnf brew; do
        case $groups in *" $group "*) ;; *) continue ;; esac
        has "$probe" && continue
        case $manager in
        dnf) package=$dnf ;;
        brew) package=$brew ;;
        *) package=$apt ;;
        esac
        if [ "$package" = - ]; then echo "$probe"; else echo "$package"; fi
    done <"$table" | sort -u | tr '\n' ' '
}

announce_and_run() {
    if [ $manager != brew ] && [ "$(id -u)" -ne 0 ]; then set -- sudo "$@"; fi
    echo "+ $*" >&2
    "$@" >&2
}

install() {
    case $manager in
    apt-get)
        announce_and_run apt-get update -qq || echo "Going on with the package lists at hand." >&2
        announce_and_run env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "$@"
        ;;
    dnf) announce_and_run dnf install -y "$@" ;;
    brew) announce_and_run brew install "$@" ;;
    esac
}

missing=$(missing_packages)
if [ -n "$missing" ] && [ "$action" = install ]; then
    # shellcheck disable=SC2086 # one word for each package
    install $missing
    missing=$(missing_packages)
fi
if [ -n "$missing" ]; then
    echo "Missing packages: $missing" >&2
    [ "$action" = install ] || echo "Install them, or let 'make run' or 'make test' do it." >&2
    exit 1
fi
