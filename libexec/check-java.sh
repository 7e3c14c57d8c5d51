# Fails plainly unless $java is Java 17 or later. Sets its $java_home.
# shellcheck shell=sh

. "${root:?}/libexec/locale.sh"

advice="install Java 17 or later, and put it on the PATH or name it in JAVA_HOME"
if [ ! -x "${java-}" ]; then
  [ -z "${JAVA_HOME-}" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java" "$advice"
  fail "Java was not found" "$advice"
fi

banner=$("$java" -XshowSettings:properties -version 2>&1 </dev/null)
case $banner in
  *' version "'*) version=${banner##*' version "'} && version=${version%%'"'*} ;;
  *) fail "$java does not run: $banner" "$advice" ;;
esac
major=${version#1.}
major=${major%%[!0-9]*}
[ "${major:-0}" -ge 17 ] || fail "Java 17 or later is needed, but $java is version $version" "$advice"

java_home=${banner#*' java.home = '}
java_home=${java_home%%'
'*}
