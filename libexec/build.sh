# Builds the jar in a checkout. Launchers that start together, as under make -j, take turns.

. "$root/libexec/check-java.sh"
command -v mvn >/dev/null 2>&1 ||
  fail "the tools need building, and Maven (mvn) was not found" \
    "install Maven, or use the release archive, which needs only Java"
mkdir -p "$root/target" 2>/dev/null && [ -w "$root/target" ] ||
  fail "the tools need building, and the checkout is read-only"

(
  lock=$root/target/build.lock
  # The link's text is its owner's process number, so a dead owner's lock can be broken.
  until ln -s "$$" "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null && rm -f "$lock"
    sleep 1
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
  is_built && exit
  echo "$tool: building the toolchain with Maven..." >&2
  log=$root/target/build.log
  if ! (cd -P -- "$root" && mvn -B -q -Dquick -Dmaven.test.skip package) </dev/null >"$log" 2>&1; then
    cat "$log" >&2
    fail "the build failed"
  fi
  touch "$lib/pdp9.jar"
) || exit 1
