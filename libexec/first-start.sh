# The first start of this jar on this Java: checks both, and makes the archive of classes that
# speeds up later starts. Sets $entry if there is one; the tools also run without.
# shellcheck shell=sh

. "${root:?}/libexec/check-java.sh"
[ -f "${jar:?}" ] || fail "$jar is missing" "unpack the whole archive, and link to the files in its bin"

absolute() {
  case $1 in /*) printf %s "$1" ;; *) printf %s "$PWD/$1" ;; esac
}

is_current() {
  made_for "$1" jar "$1/jar" && made_for "$1" java "$1/java"
}

# Java 17 archives nothing from a jar with a space or an accent in its real path. So the entry's
# link, whose name the archive records, leads to a copy of the jar while the archive is made.
dump_classes() (
  cd "$work" && cp -p "$jar" pdp9.jar && ln -s "$PWD/pdp9.jar" "$new/jar" || exit
  # A Java that lacks these options gets no archive, and so is not given them again.
  # shellcheck disable=SC2086
  "$jdk" -XX:-UsePerfData -XX:TieredStopAtLevel=1 ${unmoved:?} "${plain_reflection:?}" \
    -XX:DumpLoadedClassList=classes -cp pdp9.jar pdp9.dist.Rehearsal
  "$jdk" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile="$new/part" \
    -cp "$new/jar" && mv "$new/part" "$new/classes.jsa"
  rm -f "$new/part"
)

# Notes in the new entry which Java it is for.
describe_java() {
  ln -s "$jdk" "$new/java" && touch -r "$jdk" "$new/java.time" && made_for "$new" java "$jdk" || return
  [ "$jdk" -ef "$java" ] ||
    { printf '%s\n' "$shim_version" | tail -n 1 >"$new/shim.version" && ln -s "$java" "$new/shim"; }
}

# A failed dump leaves an entry with no archive, so that it is not tried at every start.
make_entry() {
  unset CDPATH
  java=$(absolute "$java")
  jdk=$java
  if [ -x "$java_home/bin/java" ] && [ ! "$java_home/bin/java" -ef "$java" ]; then
    # A shim may choose by the current folder, so it is asked here and not used after.
    jdk=$java_home/bin/java
    shim_version=$("$java" -fullversion 2>&1)
  fi
  lib=$(cd -P -- "$lib" && pwd)
  jar=$lib/pdp9.jar
  cd -P -- "$1" || exit
  # Launchers that start together, as under make -j, do not wait for the one that has the lock.
  if ! ln -s "$$" .lock; then
    kill -0 "$(readlink .lock)" || rm -f .lock
    exit
  fi
  work=
  trap 'rm -rf .lock ${work:+"$work"}' EXIT
  trap 'exit 1' HUP INT TERM
  user_cache=$PWD
  find_entry && exit
  for old in *; do
    [ ! -h "$old/java" ] || is_current "$old" || rm -rf "./$old"
  done
  new=$PWD/$(date +%s)-$$
  find_utf8
  mkdir "$new" && describe_java && printf '%s\n' "$utf8" >"$new/locale" || exit
  work=$(mktemp -d) && dump_classes
  rm -f "$new/jar" && ln -s "$jar" "$new/jar" && touch -r "$jar" "$new/jar.time"
}

for cache in "$lib/cache" "$user_cache"; do
  # Root can write anywhere, but a folder that is marked read-only is meant to stay as it is.
  case $cache:$(ls -ld -- "$lib") in "$lib/cache":d?-*) continue ;; esac
  # Java takes a colon in an archive's path for the start of a second archive.
  case $(absolute "$cache") in *:* | /nonexistent/.cache/pdp9) continue ;; esac
  if mkdir -p -- "$cache" 2>/dev/null && [ -w "$cache" ]; then
    (make_entry "$cache") </dev/null >/dev/null 2>&1
    find_entry
    break
  fi
done
