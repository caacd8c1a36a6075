#!/usr/bin/env bash
# Runs one job on two nights. On the second, only the new windows are computed.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

nightly() {
  redzed run --config "$here/../../conf/nightly-series.conf" \
    --input "$work/data" --output "$work/tables" "$@"
}

rm -f -- "$work/data/fan.csv"
wave 1000 1000 >"$work/data/pump.csv"
nightly --mode overwrite

# By the next night the pump's series has grown, and a fan has appeared.
wave 1200 1000 >"$work/data/pump.csv"
wave 300 0 >"$work/data/fan.csv"
nightly

redzed sql "$work/tables" - <"$here/query.sql"
