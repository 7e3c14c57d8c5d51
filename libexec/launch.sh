# Starts $tool for the launcher $self. Every start pays for what is done here,
# so the usual path runs no other program; the slow paths have their own files.

root=${self%/*}/..

fail() {
  printf '%s: error: %s\n' "$tool" "$1" >&2
  [ -z "${2-}" ] || printf '  note: %s\n' "$2" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -n "$java" ] || java=$(command -v java)

if [ -f "$root/dist/pom.xml" ]; then
  jar=$root/dist/target/lib/pdp9.jar
  is_built() {
    [ -f "$jar" ] || return
    for file in "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main/*/pdp9/*/* \
      "$root"/*/src/main/*/pdp9/*/*/*; do
      [ ! "$file" -nt "$jar" ] || return
    done
  }
  is_built || . "$root/libexec/build.sh"
else
  jar=$root/lib/pdp9.jar
fi

terminal=false
[ ! -t 2 ] || terminal=true
compiler=-XX:TieredStopAtLevel=1
[ "$tool ${1-}" != "absldr run" ] || compiler=-XX:TieredStopAtLevel=4

LC_ALL=C.UTF-8 exec "$java" -XX:-UsePerfData -XX:+UseSerialGC $compiler -Dpdp9.terminal=$terminal \
  ${PDP9_JAVA_OPTIONS-} -cp "$jar" "pdp9.$tool.cli.Main" "$@"
