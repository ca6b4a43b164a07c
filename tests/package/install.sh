#!/bin/sh
# Installs poreach into a scratch prefix in each way that is named, deletes what it
# was installed from, and uses it from another folder.
# Usage, from the top of a checkout: install.sh dist|archive|clone ...
# `archive` and `clone` take the last commit, and `dist` the files as they are.
set -eu

root=$(pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' INT TERM
# Switches of an outer make are no part of a user's installation.
unset MAKEFLAGS MAKELEVEL BUILD SANITIZE LD_PRELOAD

octave() {
    ${OCTAVE:-octave-cli} --norc --no-history --quiet --eval \
        "pkg('prefix', '$prefix', '$prefix'); pkg('local_list', '$prefix/list'); $1" </dev/null
}

for way in "$@"; do
    origin="$scratch/$way origin"
    prefix=$scratch/$way/packages
    mkdir -p "$origin" "$prefix"
    case $way in
    dist)
        make --no-print-directory dist BUILD="$scratch/build" >/dev/null
        mv "$scratch"/build/poreach-*.tar.gz "$origin/poreach.tar.gz"
        package=poreach.tar.gz
        ;;
    archive)
        git archive --prefix=poreach/ -o "$origin/poreach.tar.gz" HEAD
        package=poreach.tar.gz
        ;;
    clone)
        git clone --quiet "file://$root" "$origin/poreach"
        package=poreach
        ;;
    *)
        echo "install.sh: no way named $way" >&2
        exit 2
        ;;
    esac
    (cd "$origin" && octave "pkg('install', '-local', '$package')")
    rm -rf "$origin"
    cp tests/package/use_package.m "$scratch/$way"
    (cd "$scratch/$way" && octave "use_package('$prefix')")
    echo "$way: installed, and works"
done
