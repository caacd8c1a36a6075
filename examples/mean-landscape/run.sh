#!/usr/bin/env bash
# Estimates a large cloud's loop from small subsamples: a mean landscape with a confidence band.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

redzed generate noisy-sphere --points 20000 --output "$work/data/circle.csv"

redzed run --input "$work/data" --sample 100 --sampler random --repeats 50 --output "$work/tables"
redzed sql "$work/tables" - <"$here/query.sql"
