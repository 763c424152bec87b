#!/usr/bin/env bash
# Verifies this folder, as `isabelle build -D` does, and passes its arguments on to that command.
# The library is a component for this one run, so a heap built from another copy of it is reused.

if [ -z "$ISABELLE_SETTINGS_PRESENT" ]; then
    exec isabelle env bash "$0" "$@"
fi

folder=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P) || exit 2

# This folder's library stands in for one that is registered: a session may be declared only once.
IFS=: read -r -a components <<<"$ISABELLE_COMPONENTS"
ISABELLE_COMPONENTS=""
for component in "${components[@]}"; do
    if ! grep -qs '^session Rootcert ' "$component/ROOT"; then
        ISABELLE_COMPONENTS="${ISABELLE_COMPONENTS:+$ISABELLE_COMPONENTS:}$component"
    fi
done
init_component "$folder/Rootcert"

exec isabelle build -D "$folder" "$@"
