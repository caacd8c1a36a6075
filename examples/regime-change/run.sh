#!/usr/bin/env bash
# Finds where a series changes its regime, by the distance between consecutive windows.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

wave 3000 1800 >"$work/data/signal.csv"

redzed run --input "$work/data" --kind series --columns value --order time \
  --window 200 --embed-dim 3 --embed-delay 6 --output "$work/tables"
redzed sql "$work/tables" - <"$here/query.sql"
