# shellcheck shell=bash
# Part of bin/redzed: finds Java, the jar and Spark, and builds or fetches what is missing.

: "${root:?}"
readonly DEFAULT_SPARK=4.1.4
# Before Spark 4.2, its Hadoop calls a method that throws from Java 23 on.
readonly NEW_JAVA=23 SPARK_FOR_NEW_JAVA=4.3.0
readonly cache=${REDZED_CACHE:-${XDG_CACHE_HOME:-${HOME:-$root}/.cache}/redzed}

note() {
  echo "redzed: $1" >&2
}

fail() {
  note "$1"
  exit "${2:-1}"
}

# Sets java, java_banner and java_release.
find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at JDK 17 or later"
  else
    java=$(command -v java) || fail "Java is missing; install JDK 17 or later, or set JAVA_HOME"
  fi
  read_release_file || java_banner=$("$java" -version 2>&1) || fail "$java does not start: $java_banner"
  [[ $java_banner =~ version\ \"(([0-9]+)[^\"]*)\" ]] || fail "$java prints no version: $java_banner"
  java_release=${BASH_REMATCH[2]}
  ((java_release >= 17)) ||
    fail "$java is Java ${BASH_REMATCH[1]}; install JDK 17 or later, or point JAVA_HOME at one"
}

# Sets java_banner without starting Java, if its home says which one it is.
read_release_file() {
  local home
  home=$(readlink -f -- "$java" 2>/dev/null) && [[ -r ${home%/bin/java}/release ]] || return 1
  java_banner=$(<"${home%/bin/java}/release")
  [[ $java_banner =~ JAVA_VERSION=(\"[0-9][^\"]*\") ]] && java_banner="version ${BASH_REMATCH[1]} $java_banner"
}

# maven PURPOSE ARGUMENTS... Standard output stays free for results.
maven() {
  local purpose=$1 banner flags='-XX:TieredStopAtLevel=1 -Djansi.noreset=true'
  shift
  command -v mvn >/dev/null || fail "Maven is needed $purpose; install Maven 3.6.3 or later"
  banner=$(mvn -B --version 2>&1 </dev/null) || fail "Maven does not start: $banner"
  if [[ $banner =~ Apache\ Maven\ (([0-9]+)\.([0-9]+)\.([0-9]+)) ]] &&
    ((BASH_REMATCH[2] * 10000 + BASH_REMATCH[3] * 100 + BASH_REMATCH[4] < 30603)); then
    fail "Maven ${BASH_REMATCH[1]} is too old $purpose; install Maven 3.6.3 or later"
  fi
  # Otherwise a new Java warns at length about Maven's own libraries.
  ((java_release < NEW_JAVA)) || flags+=' --sun-misc-unsafe-memory-access=allow'
  MAVEN_OPTS="$flags ${MAVEN_OPTS:-}" \
    mvn -B -q "$@" >&2 </dev/null || fail "Maven failed $purpose; its messages are above"
}

# locked FILE COMMAND... The system frees the lock however its holder ends.
locked() {
  local lock=$1 told=''
  shift
  { mkdir -p "${lock%/*}" && touch "$lock"; } 2>/dev/null ||
    fail "cannot write to ${lock%/*}; REDZED_CACHE moves the cache, and a build needs a writable clone"
  {
    until try_lock; do
      [[ -n $told ]] || note "waiting for another redzed, which holds $lock"
      told=yes
      sleep 1
    done
    "$@"
  } 9>>"$lock"
}

# Locks descriptor 9. macOS has no flock command, but it has Perl.
try_lock() {
  if command -v flock >/dev/null; then
    flock -n 9
  elif command -v perl >/dev/null; then
    perl -MFcntl=:flock -e 'open(F, ">>&=9") && flock(F, LOCK_EX | LOCK_NB) or exit 1'
  fi
}

# Sets jar: that of the archive, or a current build of the sources.
find_jar() {
  if [[ -d $root/spark-job/src ]]; then
    jar=$root/spark-job/target/redzed-spark.jar
    is_built || locked "$root/target/build.lock" build
  else
    jar=$root/lib/redzed-spark.jar
    [[ -f $jar ]] || fail "$jar is missing; unpack the archive again"
  fi
}

# An interrupted build can leave a jar that is new, but not shaded yet.
is_built() {
  [[ -f $jar ]] && LC_ALL=C grep -q org/redzed/shaded/ "$jar" &&
    [[ -z $(find "$root"/{.,engine,formats,spark-job}/pom.xml "$root"/{engine,formats,spark-job}/src/main \
      -newer "$jar" -print -quit) ]]
}

build() {
  ! is_built || return 0
  [[ -x $java"c" ]] || fail "$java comes with no compiler; building needs a full JDK, 17 or later"
  note "building the jar; the first time takes a few minutes"
  maven "to build the jar" -f "$root/pom.xml" -pl spark-job -am -Dquick -Dmaven.test.skip package
}

# Sets SPARK_HOME, spark_version and scala_line. A vendor's layout can leave the last two empty.
find_spark() {
  if [[ -z ${SPARK_HOME:-} ]]; then
    spark_version=$DEFAULT_SPARK
    ((java_release < NEW_JAVA)) || spark_version=$SPARK_FOR_NEW_JAVA
    spark_version=${REDZED_SPARK_VERSION:-$spark_version}
    [[ $spark_version =~ ^(3\.5|[4-9]\.[0-9]+)\.[0-9]+$ ]] ||
      fail "REDZED_SPARK_VERSION is $spark_version; give a release from 3.5.0 on, such as $DEFAULT_SPARK"
    if [[ $spark_version == 3.* ]]; then scala_line=2.12; else scala_line=2.13; fi
    check_spark_runs_on_java
    fetch spark
    SPARK_HOME=$fetched
  else
    local cores=("$SPARK_HOME"/jars/spark-core_*.jar)
    spark_version='' scala_line=''
    if [[ ${cores[0]##*/} =~ _(2\.[0-9]+)-([0-9]+\.[0-9]+\.[0-9]+) ]]; then
      scala_line=${BASH_REMATCH[1]} spark_version=${BASH_REMATCH[2]}
    elif [[ ! -x $SPARK_HOME/bin/spark-submit ]]; then
      fail "SPARK_HOME is $SPARK_HOME, which holds no Spark; correct it, or unset it to have Spark fetched"
    fi
    [[ ! $spark_version =~ ^([12]|3\.[0-4])\. ]] ||
      fail "SPARK_HOME holds Spark $spark_version, and 3.5 or later is needed; unset it to have Spark fetched"
    check_spark_runs_on_java
  fi
  export SPARK_HOME
}

check_spark_runs_on_java() {
  ((java_release < NEW_JAVA)) || [[ ! $spark_version =~ ^(3\.|4\.[01]\.) ]] ||
    fail "Spark $spark_version does not run on Java $java_release; point JAVA_HOME at JDK 17, or use Spark $SPARK_FOR_NEW_JAVA"
}

# fetch spark|delta|iceberg|s3|hive. Sets fetched to a folder whose jars/ is complete.
fetch() {
  [[ -n $spark_version ]] || fail "SPARK_HOME does not show its version; add $1's jars with --conf spark.jars=FILES"
  [[ $1 =~ ^(spark|s3|hive)$ || $spark_version =~ ^(3\.5|4\.[01])\. ]] ||
    fail "no jars of $1 are known for Spark $spark_version; use Spark $DEFAULT_SPARK on JDK 17, or add them with --conf spark.jars=FILES"
  fetched=$cache/$1-$spark_version
  [[ $1 == spark ]] || fetched=$cache/$1-for-spark-$spark_version-scala-$scala_line
  [[ $fetched == /* ]] || fetched=$PWD/$fetched
  [[ -d $fetched/jars ]] || locked "$cache/fetch.lock" download "$1"
}

download() {
  [[ ! -d $fetched/jars ]] || return 0
  local hadoop_version=''
  if [[ $1 == s3 ]]; then
    # The connector works only with the Hadoop of its own release.
    [[ $(printf '%s' "$SPARK_HOME"/jars/hadoop-client-api-*.jar) =~ api-([0-9.]+)\.jar$ ]] ||
      fail "SPARK_HOME does not show its Hadoop's version; add hadoop-aws with --conf spark.jars=FILES"
    hadoop_version=${BASH_REMATCH[1]}
  fi
  note "fetching $1's jars into $fetched, once"
  rm -rf "$fetched/partial"
  maven "to fetch $1's jars" -f "$root/bin/runtime/pom.xml" "-P$1" \
    "-Dspark.version=$spark_version" "-Dspark.line=${spark_version%.*}" "-Dscala.line=$scala_line" \
    "-Ds3.hadoop.version=$hadoop_version" "-Djars.directory=$fetched/partial/jars"
  [[ $1 == spark ]] || remove_what_spark_has "$fetched"/partial/jars/*.jar
  mv "$fetched/partial/jars" "$fetched/jars"
  rm -rf "$fetched/partial"
}

remove_what_spark_has() {
  local file name
  for file in "$@"; do
    name=${file##*/}
    if spark_has "${name%-[0-9]*}-[0-9]"; then rm "$file"; fi
  done
}

# Whether the name of one of Spark's jars starts with a pattern.
spark_has() {
  [[ -n $(find "$SPARK_HOME/jars/" -name "$1*.jar" -print -quit 2>/dev/null) ]]
}
