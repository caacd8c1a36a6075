#!/usr/bin/env bash
# Runs one job on three nights of sensor readings, with a gap, a late row and an expiry.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

# readings DAY prints a reading for each minute of that day in March, from a fan and a pump.
readings() {
  LC_ALL=C awk -v day="$1" 'BEGIN {
    print "sensor,time,value"
    for (minute = 0; minute < 1440; minute++) {
      time = sprintf("2025-03-%02dT%02d:%02d:00Z", day, minute / 60, minute % 60)
      printf "fan,%s,%.4f\npump,%s,%.4f\n", time, sin(minute / 2), time, sin(minute / 3)
    }
  }'
}

nightly() {
  redzed run --input "$work/data" --id sensor --order time --window 1h --stride 30m \
    --resample 1m --missing interpolate --max-gap 5m --output "$work/tables" "$@"
}

rm -f -- "$work"/data/{day1,day2,day3,late}.csv

# Night 1. The fan was silent for 20 minutes, too long to fill, so two windows are left out. The
# pump's reading at 12:15 is still on its way, and is filled in.
readings 1 | grep -v -e '^fan,.*T06:[01]' -e '^pump,.*T12:15' >"$work/data/day1.csv"
nightly --mode overwrite

# Night 2. That reading comes with the new day. The two windows that hold it are computed again.
readings 1 | grep -e '^sensor' -e '^pump,.*T12:15' >"$work/data/late.csv"
readings 2 >"$work/data/day2.csv"
nightly

# Night 3. The first day has expired from the input. Its diagrams stay.
rm -- "$work"/data/{day1,late}.csv
readings 3 >"$work/data/day3.csv"
nightly

redzed sql "$work/tables" - <"$here/query.sql"
