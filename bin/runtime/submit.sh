# shellcheck shell=bash
# Part of bin/redzed: hands the jar to Spark.

: "${root:?}"
readonly VECTOR_MODULE=--add-modules=jdk.incubator.vector
# For a JVM that only prints a command line.
readonly BRIEF_JVM=(-XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=50 -XX:-UsePerfData)

# submit TABLE_FORMAT DEFAULT_HEAP MASTER SPARK_SUBMIT_ARGUMENTS... Does not return.
submit() {
  local format=$1 heap=$2 master=$3 arguments=()
  shift 3
  find_spark
  if [[ $format != parquet ]] && ! spark_has "$format-spark"; then
    fetch "$format"
    arguments=(--jars "$(printf '%s\n' "${fetched:?}"/jars/*.jar | paste -s -d , -)")
  fi
  arguments+=(--master "$master" "$@")
  if [[ $master == local* ]]; then
    export SPARK_LOCAL_IP=127.0.0.1 SPARK_DRIVER_MEMORY=${SPARK_DRIVER_MEMORY:-$heap}
  fi
  export SPARK_SUBMIT_OPTS="$VECTOR_MODULE \"-Dlog4j2.configurationFile=$root/conf/log4j2.properties\" \
${SPARK_SUBMIT_OPTS:-} ${REDZED_JAVA_OPTS:-}"
  if [[ -x $SPARK_HOME/bin/spark-submit ]]; then
    exec "$SPARK_HOME/bin/spark-submit" "${arguments[@]}"
  fi
  submit_from_jars "${arguments[@]}"
}

# What Spark's own scripts do, for a home that has only jars: its launcher prints the command.
submit_from_jars() {
  local command=() word launcher=("$SPARK_HOME"/jars/spark-launcher_*.jar)
  export SPARK_SCALA_VERSION=${scala_line:?} SPARK_CONF_DIR=${SPARK_CONF_DIR:-$root/conf}
  while IFS= read -r -d '' word; do
    command+=("$word")
  done < <("${java:?}" "${BRIEF_JVM[@]}" -cp "${launcher[0]}" org.apache.spark.launcher.Main \
    org.apache.spark.deploy.SparkSubmit "$@")
  [[ ${#command[@]} -gt 1 ]] || fail "Spark's launcher failed; its messages are above"
  # The first two words are a separator and the path of Java.
  exec "$java" "${command[@]:2}"
}
