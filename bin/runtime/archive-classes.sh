# shellcheck shell=bash
# Waits for a command to end, and archives the classes that it loaded. Later commands map
# that archive (Java's class data sharing) in place of reading and verifying the jars.
# Usage: bash archive-classes.sh ROOT JAVA PROCESS_ID CLASS_LIST ARCHIVE CLASS_PATH NEEDED_CLASS
set -euo pipefail

root=$1 java=$2 process=$3 list=$4 archive=$5 class_path=$6 needed=$7
# shellcheck source=bin/runtime/setup.sh
source "$root/bin/runtime/setup.sh"

dump() {
  [[ ! -f $archive ]] || return 0
  rm -f "$archive.partial"
  # Java 17 crashes on the classes that these lines generate, once a profiler or an agent attaches.
  grep -v '^@lambda-form-invoker' "$list" >"$archive.classes"
  if "$java" -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=$archive.classes" \
    "-XX:SharedArchiveFile=$archive.partial" -cp "$class_path"; then
    mv "$archive.partial" "$archive"
  else
    # An empty archive is never used, and keeps every later command from trying again.
    rm -f "$archive.partial"
    touch "$archive"
  fi
  rm -f "$archive.classes"
}

while kill -0 "$process"; do sleep 1; done

# A command that ended before its real work has loaded too little.
if grep -qE "^$needed( |\$)" "$list"; then
  locked "$archive.lock" dump
fi
rm -f "$list"
