#!/bin/sh
# Shares the compiled library among folders: `cache.sh restore` before a build, and `cache.sh save`
# after one that succeeded. An entry is named by the digest of the sources, the prover and its
# options, so it holds what this folder would have built. A cache that fails costs only time.
set -u

sources=$(grep '\.v$' _CoqProject | grep -v '^Certified/')
if [ -z "${ROOTCERT_CACHE:-}" ] || [ -z "$sources" ]; then
    rm -f .fresh
    exit 0
fi

digest() {
    if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi
}

key=$({
    cat .prover
    echo "${COQFLAGS:-} ${COQEXTRAFLAGS:-} ${OTHERFLAGS:-}"
    grep -e '-arg' _CoqProject | grep -v '^-arg -w -arg [^ ]*$'
    for source in $sources; do
        echo "${source##*/}"
        cat "$source"
    done
} | digest) || exit 0
entry=$ROOTCERT_CACHE/coq-${key%% *}
products=$(for source in $sources; do echo "${source}o ${source%.v}.glob"; done)

is_restored() {
    for product in $products; do
        cmp -s "$entry/${product##*/}" "$product" || return 1
    done
}

restore() {
    for product; do
        cp "$entry/${product##*/}" "$product" || return 1
    done
    # With one time for all, make takes none to be older than another.
    touch -r "$product" -- "$@"
}

# The entry appears whole or not at all.
save() {
    mkdir -p "$ROOTCERT_CACHE" && draft=$(mktemp -d "$entry.XXXXXX") || return
    cp -- "$@" "$draft" && [ ! -d "$entry" ] && mv "$draft" "$entry"
    rm -rf "$draft"
}

is_unbuilt() {
    for product in $products; do
        [ ! -f "$product" ] || return 1
    done
}

# .fresh marks a build that began from nothing with these very sources. Only such a build is saved,
# as any other is right only if the files' times are.
[ "$(cat .fresh 2>/dev/null)" = "$key" ] || rm -f .fresh

# shellcheck disable=SC2086 # The paths in _CoqProject have no spaces.
if [ "$1" = save ]; then
    [ -d "$entry" ] || [ ! -f .fresh ] || save $products 2>/dev/null
elif [ -d "$entry" ] && ! is_restored; then
    echo "Taking the compiled library from $entry"
    restore $products || rm -f $products
elif is_unbuilt; then
    echo "$key" >.fresh
fi
exit 0
