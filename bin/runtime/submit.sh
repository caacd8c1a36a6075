# shellcheck shell=bash
# Part of bin/redzed: hands the jar to Spark.

: "${root:?}"
# With this the engine adds the vector module itself. --add-modules would print a warning.
readonly MODULE_LOADER=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED
readonly VECTORS_AT_START=-Dredzed.vectors=true
readonly QUIET_SHARING=(-Xlog:disable '-Xlog:all=warning,cds*=off,class+path=off:stderr')
# The optimising compiler would otherwise spend its time on the start, while the engine waits.
readonly LATE_COMPILER=(-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000
  -XX:Tier4BackEdgeThreshold=200000)
# For a JVM that only prints a command line.
readonly BRIEF_JVM=(-XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=50 -XX:-UsePerfData)

# For LaunchPlan, since a setting there may call for a library, or name jars to keep.
export REDZED_SPARK_DEFAULTS=${SPARK_CONF_DIR:-$root/conf}/spark-defaults.conf
if [[ -z ${SPARK_CONF_DIR:-} && -x ${SPARK_HOME:-/nowhere}/bin/spark-submit ]]; then
  REDZED_SPARK_DEFAULTS=$SPARK_HOME/conf/spark-defaults.conf
fi

# submit WORDS_OF_LAUNCH_PLAN... JAR ARGUMENTS... Does not return.
submit() {
  local command_name=$1 libraries=$2 heap=$3 master=$4 jars=$5 driver_path=$6 properties=$7
  local arguments=() library
  shift 7
  find_spark
  for library in $libraries; do
    add_library "$library"
  done
  [[ -z $jars ]] || arguments+=(--jars "$jars")
  [[ -z $driver_path ]] || arguments+=(--driver-class-path "$driver_path")
  [[ -z $properties ]] || pass_privately "$properties"
  arguments+=(--master "$master" "$@")
  if [[ $master == local* ]]; then
    export SPARK_LOCAL_IP=127.0.0.1 SPARK_DRIVER_MEMORY=${SPARK_DRIVER_MEMORY:-$heap}
  fi
  export SPARK_SUBMIT_OPTS="$MODULE_LOADER $VECTORS_AT_START \
\"-Dlog4j2.configurationFile=$root/conf/log4j2.properties\" ${SPARK_SUBMIT_OPTS:-} ${REDZED_JAVA_OPTS:-}"
  # The summary's hint repeats the command as it was typed.
  [[ ! $0 =~ ^[[:alnum:]_./-]+$ ]] || SPARK_SUBMIT_OPTS+=" -Dredzed.command=$0"
  if [[ -x $SPARK_HOME/bin/spark-submit ]]; then
    exec "$SPARK_HOME/bin/spark-submit" "${arguments[@]}"
  fi
  submit_from_jars "${arguments[@]}"
}

# Adds a library to jars or driver_path, unless Spark has it.
add_library() {
  case $1 in
    # A vendor that lays Spark out otherwise brings these two in its own way.
    s3) spark_has hadoop-client-api && ! spark_has hadoop-aws || return 0 ;;
    hive) spark_has spark-core_ && ! spark_has spark-hive_ || return 0 ;;
    *) ! spark_has "$1-spark" || return 0 ;;
  esac
  fetch "$1"
  # Spark copies what --jars names at each start, and these two have hundreds of megabytes.
  if [[ $1 =~ ^(s3|hive)$ && $master =~ ^local(\[|$) ]]; then
    driver_path+="${driver_path:+:}${fetched:?}/jars/*"
  else
    jars+=${jars:+,}$(printf '%s\n' "${fetched:?}"/jars/*.jar | paste -s -d , -)
  fi
}

# Gives Spark its settings in a file that only this user can read, and that goes when Spark ends.
pass_privately() {
  local file
  file=$(mktemp "${TMPDIR:-/tmp}/redzed-settings.XXXXXX")
  (
    {
      trap '' HUP INT TERM
      while kill -0 $$; do sleep 1; done
      rm -f "$file"
    } </dev/null >/dev/null 2>&1 &
  )
  printf '%s' "$1" >"$file"
  arguments+=(--properties-file "$file")
}

# What Spark's own scripts do, for a home that has only jars: its launcher prints the command.
submit_from_jars() {
  local command=() word launcher=("$SPARK_HOME"/jars/spark-launcher_*.jar)
  export SPARK_SCALA_VERSION=${scala_line:?} SPARK_CONF_DIR=${SPARK_CONF_DIR:-$root/conf}
  # This Spark keeps no catalog between runs, so its warehouse need not litter the current folder.
  SPARK_SUBMIT_OPTS="\"-Dspark.sql.warehouse.dir=${cache:?}/warehouse\" $SPARK_SUBMIT_OPTS"
  while IFS= read -r -d '' word; do
    # Spark 4 adds the vector module in the way that prints a warning.
    [[ $word != --add-modules=jdk.incubator.vector ]] || continue
    # Spark opens a package that newer Javas lack, and warn about.
    [[ ${java_release:?} -ge 24 && $word == --add-opens=java.base/sun.security.action=* ]] ||
      command+=("$word")
  done < <("${java:?}" "${BRIEF_JVM[@]}" -cp "${launcher[0]}" org.apache.spark.launcher.Main \
    org.apache.spark.deploy.SparkSubmit "$@")
  [[ ${#command[@]} -gt 1 ]] || fail "Spark's launcher failed; its messages are above"
  # The words are a separator, Java, -cp, the class path, and the rest.
  local class_path=${command[3]}
  sharing=()
  if [[ ${REDZED_CLASS_ARCHIVE:-on} != off ]]; then
    share_classes "$command_name" "$SPARK_HOME/jars/*" 'org/apache/parquet/hadoop/ParquetFile(Reader|Writer)'
    class_path="$SPARK_HOME/jars/*:$class_path"
  fi
  tune "${command[*]} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  exec "$java" "${QUIET_SHARING[@]}" "${tuning[@]}" \
    ${sharing[@]+"${sharing[@]}"} -cp "$class_path" "${command[@]:4}"
}

# tune USERS_OPTIONS. Sets tuning to options for a batch job. The user's come later, and so win.
tune() {
  tuning=("${LATE_COMPILER[@]}" -XX:MetaspaceSize=256m)
  # Java refuses two collectors. The ratio keeps the heap small, as fresh pages are slow to get.
  [[ $1 =~ -XX:\+Use[[:alnum:]]+GC ]] || tuning+=(-XX:+UseParallelGC -XX:GCTimeRatio=9)
  if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
    tuning+=(-XX:+UseTransparentHugePages)
  fi
}

# share_classes COMMAND CLASS_PATH NEEDED_CLASS. Sets sharing to the options that use a class archive,
# or that have one made after this command. Its class path must start with the one given.
# The JVM ignores an archive that does not fit.
share_classes() {
  local key archive
  key=$(cksum <<<"$2 $java ${java_banner:?}")
  archive=${cache:?}/classes/$1-${key%% *}.jsa
  [[ ! $2 -nt $archive ]] || rm -f "$archive" 2>/dev/null || true
  if [[ -s $archive ]]; then
    sharing=("-XX:SharedArchiveFile=$archive")
  elif [[ ! -f $archive ]] && mkdir -p "$cache/classes" 2>/dev/null && [[ -w $cache/classes ]]; then
    sharing=("-XX:DumpLoadedClassList=$archive.$$.list")
    # In a subshell, so that it is no child of the JVM that replaces this shell.
    (nice bash "$root/bin/runtime/archive-classes.sh" "$root" "$java" "$$" "$archive.$$.list" \
      "$archive" "$2" "$3" </dev/null >/dev/null 2>&1 &)
  fi
}
