#!/bin/sh
# Fits the current folder to the first Coq or Rocq on PATH: picks the files for its version of
# Mathematical Components, drops what another prover compiled, and writes Makefile.coq.
set -eu

fail() {
    echo "rootcert: $1" >&2
    exit 1
}

# Rocq may come without the old commands, and an older Coq may be further along PATH.
find_prover() {
    IFS=:
    for folder in ${COQBIN:-$PATH}; do
        for name in rocq coqc; do
            if [ -x "$folder/$name" ]; then
                echo "$name"
                return
            fi
        done
    done
    fail "neither rocq nor coqc is on PATH"
}

prover=$(find_prover)
if [ "$prover" = rocq ]; then
    repl() { "${COQBIN:-}rocq" repl "$@"; }
    makefile() { "${COQBIN:-}rocq" makefile "$@"; }
else
    repl() { "${COQBIN:-}coqtop" "$@"; }
    makefile() { "${COQBIN:-}coq_makefile" "$@"; }
fi

# A compiled file records the digests of all that it needs, so these stand for the rest.
needed="mathcomp.real_closed.complex mathcomp.real_closed.qe_rcf_th mathcomp.zify.zify
    Bignums.BigQ.BigQ Reals"

# shellcheck disable=SC2086 # One command for each word.
answers=$({
    echo "Set Printing Width 9999."
    printf 'Locate Library %s.\n' $needed
    echo "From mathcomp Require eqtype. Locate Module hasDecEq."
} | repl -q 2>/dev/null)

for library in $needed; do
    case $answers in
    *"$library is bound to file"* | *"$library has been loaded from file"*) ;;
    *) fail "$prover cannot find the library $library; see rootcert's docs/coq.md" ;;
    esac
done

case $answers in
*eqtype.hasDecEq*) variant=mathcomp-2 ;;
*) variant=mathcomp-1 ;;
esac

identity=$(
    repl --version
    echo "$answers" | sed 's/.* file //' | grep '\.vo$' | while read -r file; do
        cksum "$file" 2>/dev/null || echo "$file"
    done
)

[ "$identity" = "$(cat .prover 2>/dev/null)" ] && same_prover=true || same_prover=false
grep '\.v$' _CoqProject | while read -r file; do
    chosen=$(dirname "$file")/$variant/$(basename "$file")
    if [ -f "$chosen" ] && ! cmp -s "$chosen" "$file"; then
        cp "$chosen" "$file"
    fi
    $same_prover || rm -f "${file}o"
done

if ! $same_prover || [ ! -f Makefile.coq ] || [ -n "$(find _CoqProject -newer Makefile.coq)" ]; then
    rm -f .Makefile.coq.d
    # Its one warning is that the tactic's project names folders above its own.
    complaint=$(makefile -f _CoqProject -o Makefile.coq 2>&1) || fail "$complaint"
    echo "$identity" >.prover
fi
