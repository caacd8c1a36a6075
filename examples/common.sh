# shellcheck shell=bash
# Each example starts here. It gets $here, its own folder; $work, where it writes; and redzed.
set -euo pipefail

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
work=${1:-out/$(basename -- "$here")}
mkdir -p -- "$work/data"

redzed() {
  "${REDZED:-$here/../../bin/redzed}" "$@"
}

# wave ROWS CHANGE prints a noisy sine wave as CSV. From row CHANGE on, a faster wave joins it.
wave() {
  LC_ALL=C awk -v rows="$1" -v change="$2" 'BEGIN {
    srand(1)
    print "time,value"
    for (t = 0; t < rows; t++) {
      value = sin(t / 4) + (t >= change ? 0.8 * sin(t * 0.7) : 0) + 0.1 * (rand() - 0.5)
      printf "%d,%.4f\n", t, value
    }
  }'
}
