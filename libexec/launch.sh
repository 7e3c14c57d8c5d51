# Starts $tool for the launcher $self. Every start pays for what is done here,
# so the usual path runs no other program; the slow paths have their own files.

root=${self%/*}/..

fail() {
  printf '%s: error: %s\n' "$tool" "$1" >&2
  [ -z "${2-}" ] || printf '  note: %s\n' "$2" >&2
  exit 1
}

# Java reads file names in the locale's character set, and the C locale has no accents.
case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
  *.[Uu][Tt][Ff]* | [Cc] | POSIX | '') charset=UTF-8 ;;
  *) charset=$(locale charmap 2>/dev/null) ;;
esac
case $charset in
  ISO* | KOI* | EUC* | CP* | GB* | BIG*) export LANGUAGE=C ;;
  *) export LC_ALL=C.UTF-8 LANGUAGE=C ;;
esac

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -n "$java" ] || java=$(command -v java)

if [ -f "$root/dist/pom.xml" ]; then
  lib=$root/dist/target/lib
  is_built() {
    [ -f "$lib/pdp9.jar" ] || return
    for file in "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main/*/pdp9/*/* \
      "$root"/*/src/main/*/pdp9/*/*/* "$root"/*/src/main/*/pdp9/*/*/*/*; do
      [ ! "$file" -nt "$lib/pdp9.jar" ] || return
    done
  }
  is_built || . "$root/libexec/build.sh"
else
  lib=$root/lib
fi
jar=$lib/pdp9.jar

# Whether the cache entry $1 was made for the file $3, known there as $2, as it is now.
made_for() {
  [ "$1/$2" -ef "$3" ] && [ -f "$1/$2.time" ] &&
    [ ! "$1/$2.time" -nt "$3" ] && [ ! "$1/$2.time" -ot "$3" ]
}

user_cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/pdp9
find_entry() {
  for entry in "$lib"/cache/* "$user_cache"/*; do
    made_for "$entry" jar "$jar" && made_for "$entry" java "$java" && return
  done
  entry=
  return 1
}
find_entry || . "$root/libexec/first-start.sh"

# Only the machine runs long enough to repay Java's optimizing compiler. And Java's exit waits for
# a compilation under way, so any job but a batch is better off starting few.
if [ "$tool ${1-}" = "absldr run" ]; then
  compiler=-XX:CompileThresholdScaling=8
elif [ $# -gt 20 ]; then
  compiler=-XX:TieredStopAtLevel=1
else
  compiler="-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=3"
fi
terminal=false
[ ! -t 2 ] || terminal=true

set -- -cp "$jar" "pdp9.$tool.cli.Main" "$@"
[ -z "$entry" ] || [ ! -f "$entry/classes.jsa" ] ||
  set -- "-XX:SharedArchiveFile=$entry/classes.jsa" "$@"
set -f
exec "$java" -Xlog:disable -XX:-UsePerfData $compiler -Dpdp9.terminal=$terminal \
  ${PDP9_JAVA_OPTIONS-} "$@"
