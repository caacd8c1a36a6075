#!/usr/bin/env bash
# Finds the pores of a periodic crystal, also those that lie across the cell's boundary.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

# Three frames of copper, 5 x 5 x 5 cubes of side 3.6 Å, with the atoms a little out of place. The
# second lacks the atoms round a corner of the cell, and the third also those round an inner site.
LC_ALL=C awk 'function gap(x, centre) {
  x = (x - centre + 10) % 10
  return x > 5 ? 10 - x : x
}
function inside(x, y, z, centre, squared) {
  return gap(x, centre) ^ 2 + gap(y, centre) ^ 2 + gap(z, centre) ^ 2 <= squared
}
function place(x) {
  return 1.8 * x + 0.04 * (rand() - 0.5)
}
BEGIN {
  srand(1)
  for (frame = 0; frame < 3; frame++) {
    count = 0
    for (site = 0; site < 1000; site++) {
      x = site % 10; y = int(site / 10) % 10; z = int(site / 100)
      if ((x + y + z) % 2 == 1) continue
      if (frame >= 1 && inside(x, y, z, 0, 6)) continue
      if (frame >= 2 && inside(x, y, z, 4, 2)) continue
      atoms[count++] = sprintf("Cu %.4f %.4f %.4f", place(x), place(y), place(z))
    }
    printf "%d\nLattice=\"18 0 0 0 18 0 0 0 18\" frame=%d\n", count, frame
    for (atom = 0; atom < count; atom++) print atoms[atom]
  }
}' >"$work/data/copper.xyz"

redzed run --input "$work/data/copper.xyz" --keep frame --filtration alpha --periodic cell \
  --max-dim 3 --output "$work/tables"
redzed sql "$work/tables" - <"$here/query.sql"
