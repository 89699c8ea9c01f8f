#!/bin/sh
# web_sources.sh FOLDER PACKAGE…   unpacks the source of each Debian package as FOLDER/PACKAGE
#
# The page needs cJSON and utf8proc compiled for the browser. apt works on package lists of its own
# here, so no system file changes and nobody has to be root.
set -eu

if ! command -v apt-get >/dev/null; then
    folder=$1
    shift
    echo "Unpack the source of each of these in $folder/, under that name: $*" >&2
    exit 1
fi

sh "$(dirname "$0")/needs.sh" install web-apt
mkdir -p "$1"
cd "$1"
shift
work=$PWD/apt
rm -rf "$work"
mkdir -p "$work/sources" "$work/lists/partial" "$work/cache"
for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.list /etc/apt/sources.list.d/*.sources; do
    [ -f "$list" ] || continue
    sed -e '/^deb-src /d' -e 's/^deb /deb-src /' -e 's/^Types:.*/Types: deb-src/' "$list" \
        >"$work/sources/${list##*/}"
done

own_apt() {
    apt-get -qq -o Dir::Etc::sourcelist=/dev/null -o Dir::Etc::sourceparts="$work/sources" \
        -o Dir::State::lists="$work/lists" -o Dir::Cache="$work/cache" "$@"
}

echo "+ apt-get source $*" >&2
own_apt update || echo "Going on with the lists that could be had." >&2
for package in "$@"; do
    (cd "$work" && own_apt source --download-only "$package" >/dev/null)
    rm -rf "$package"
    dpkg-source -q --no-check --no-copy -x "$work/${package}_"*.dsc "$package"
done
rm -rf "$work"
