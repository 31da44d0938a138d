# shellcheck shell=sh
# Finds a JDK and starts lockstep on it. A launcher sets the variables below, and sources this.
# Short commands should start in a blink, so the usual path through here forks as little as it can.
: "${root:?}" "${libraries:?}" "${archives:?}" "${main_jar?}"

fail() {
  printf 'lockstep: %s\n' "$1" >&2
  exit 3
}

# Sets $jdk and $jdk_version if the folder is a JDK of version 21 or later.
accept_jdk() {
  [ -n "$1" ] && [ -x "$1/bin/java" ] && [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ jdk_version _; do
    [ "$key" != JAVA_VERSION ] || break
  done <"$1/release"
  jdk_major=${jdk_version%%[!0-9]*}
  [ "${jdk_major:-0}" -ge 21 ] && jdk=$1
}

choose_jdk() {
  accept_jdk "${JAVA_HOME:-}" && return
  on_path=$(readlink -f -- "$(command -v java)" 2>/dev/null) || on_path=
  for home in "${on_path%/bin/java}" \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* /usr/local/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    accept_jdk "$home" && return
  done
  # A version manager's shim on the PATH says where its JDK is only when it runs.
  accept_jdk "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')" ||
    fail "no JDK of version 21 or later found (tried JAVA_HOME, the PATH and the usual folders).
Install one, for instance from https://adoptium.net, and set JAVA_HOME to its folder."
}

# The JVM reads file names in the locale's encoding. Ours and the workers' must both be UTF-8.
choose_locale() {
  if [ "$(locale charmap 2>&1)" != UTF-8 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# The JVM's own log goes to standard output unless it is turned off, and results belong there.
jvm_flags='-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED'

# The interpreter's jar goes first, or the search for its prelude would open most of the others.
set_classpath() {
  set -- "$libraries"/lockstep-interpreter-*.jar
  classpath="$1:${main_jar:+$main_jar:}$libraries/*"
}

# Rehearses some work, and has the JVM save the classes that it loaded: FLAG ARCHIVE WORK.
rehearse() {
  scratch=$2.$$
  mkdir "$scratch" || return 0
  # shellcheck disable=SC2086 # A list of words.
  if "$jdk/bin/java" $jvm_flags "$1=$scratch/archive" -cp "$classpath" \
    dev.lockstep.cli.Rehearsal "$3" "$scratch"; then
    mv -f "$scratch/archive" "$2" || true
  fi
  rm -rf "$scratch"
} </dev/null >/dev/null 2>&1

# A JVM maps archived classes much faster than it loads them. A failure here costs only speed.
archive_classes() {
  mkdir -p "$archives" 2>/dev/null || return 0
  set_classpath
  rm -f "$archives"/*.jsa "$archives"/*.aot
  rehearse -XX:ArchiveClassesAtExit "$archives/all-$jdk_version.jsa" all &
  # This kind is loaded whole, which is faster still if a command needs nearly all of it.
  if [ "$jdk_major" -ge 25 ]; then
    rehearse -XX:AOTCacheOutput "$archives/exec-$jdk_version.aot" exec
  fi
  wait
}

# Replaces this process. LOCKSTEP_JAVA_OPTS adds flags for the JVM.
start_jvm() {
  archive=-XX:SharedArchiveFile=$archives/all-$jdk_version.jsa
  case ${1:-} in
    exec)
      # A program gets the heap that it has in a worker, so endless allocation ends in seconds.
      jvm_flags="$jvm_flags -Xmx1g"
      [ ! -f "$archives/exec-$jdk_version.aot" ] ||
        archive=-XX:AOTCache=$archives/exec-$jdk_version.aot
      ;;
    # The workers do the work, and the optimising compiler would take their cores.
    run | eval | explain | reduce | fuzz) jvm_flags="$jvm_flags -XX:TieredStopAtLevel=1" ;;
  esac
  case $root in
    *:*) fail "Java cannot load classes from $root, since its path has a ':'. Move the folder." ;;
  esac
  set_classpath
  screens=
  [ ! -t 1 ] || screens=1
  [ ! -t 2 ] || screens=${screens}2
  set -f
  # shellcheck disable=SC2086 # Lists of words.
  exec "$jdk/bin/java" $jvm_flags "$archive" -Dlockstep.classes="$archives/all-$jdk_version.jsa" \
    -Dlockstep.screens="$screens" ${LOCKSTEP_JAVA_OPTS:-} -cp "$classpath" dev.lockstep.cli.Main "$@"
}
