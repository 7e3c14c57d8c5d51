# Builds the jar in a checkout. Launchers that start together, as under make -j, take turns.
# shellcheck shell=sh

. "${root:?}/libexec/check-java.sh"
command -v mvn >/dev/null 2>&1 ||
  fail "the tools need building, and Maven (mvn) was not found" \
    "install Maven, or use the release archive, which needs only Java"
if ! mkdir -p "$root/target" 2>/dev/null || [ ! -w "$root/target" ]; then
  fail "the tools need building, and the checkout is read-only"
fi

(
  unset CDPATH
  checkout=$(cd -P -- "$root" && pwd)
  case $checkout in *:*)
    fail "the tools need building, and Maven cannot build in $checkout" \
      "move the checkout to a path that has no colon"
  esac
  lock=$root/target/build.lock
  # The link's text is its owner's process number, so a dead owner's lock can be broken.
  until ln -s "$$" "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null && rm -f "$lock"
    sleep 1
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
  is_built && exit
  echo "${tool:?}: building the toolchain with Maven..." >&2
  log=$root/target/build.log
  if ! (cd "$checkout" && mvn -B -q -Dquick -Dmaven.test.skip package) </dev/null >"$log" 2>&1; then
    cat "$log" >&2
    fail "the build failed"
  fi
  touch "${lib:?}/pdp9.jar"
) || exit 1
