#!/usr/bin/env bash
# Tells three textures of the same mean brightness apart by the diagrams of their level sets.
# Usage: run.sh [FOLDER]
# shellcheck source=examples/common.sh
source "$(dirname -- "$0")/../common.sh"

# Writes 20 noisy images of each texture as text grids, at random angles, scales and offsets.
# Three waves at 60 degrees give dark spots; negated, they give a dark mesh; one gives stripes.
(cd -- "$work/data" && LC_ALL=C awk 'BEGIN {
  srand(1)
  split("spots mesh stripes", textures)
  for (image = 0; image < 60; image++) {
    texture = textures[image % 3 + 1]
    file = texture "-" int(image / 3) ".txt"
    angle = 3.14 * rand(); frequency = 0.55 + 0.15 * rand(); left = 50 * rand(); top = 50 * rand()
    for (y = top; y < top + 47.5; y++) {
      row = ""
      for (x = left; x < left + 47.5; x++) {
        sum = 0
        for (wave = 0; wave < 3; wave++) {
          turn = angle + (texture == "stripes" ? 0 : wave * 1.0472)
          sum += cos(frequency * (x * cos(turn) + y * sin(turn)))
        }
        gain = texture == "spots" ? -30 : texture == "mesh" ? 30 : 17
        row = row " " int(128 + gain * sum + 50 * (rand() - 0.5))
      }
      print row >file
    }
    close(file)
  }
}')

redzed run --input "$work/data" --kind image --min-persistence 50 --output "$work/tables"
redzed sql "$work/tables" - <"$here/query.sql"
