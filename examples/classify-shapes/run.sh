#!/usr/bin/env bash
# Tells three kinds of shape apart by features of their diagrams.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

redzed generate noisy-sphere --points 120 --datasets 20 --name ring --output "$work/data/rings.csv"
redzed generate grid-spheres --points 60 --spheres 2 --datasets 20 --name pair --output "$work/data/pairs.csv"
redzed generate random-euclidean --points 120 --datasets 20 --name square --output "$work/data/squares.csv"

redzed run --input "$work/data" --id id --output "$work/tables"
redzed sql "$work/tables" - <"$here/query.sql"
