# Gives Java a locale in which file names keep their accents: the user's own if it works,
# or else one with UTF-8. The system's messages stay in English, like the tools' own.
# shellcheck shell=sh

# Sets $utf8 to a UTF-8 locale that this system has, if there is one.
find_utf8() {
  utf8=C.UTF-8
  # Systems without the command, such as Alpine, all have this one.
  command -v locale >/dev/null || return 0
  is_utf8 "$utf8" && return
  for utf8 in en_US.UTF-8 $(locale -a 2>/dev/null); do
    case $utf8 in *[Uu][Tt][Ff]*) is_utf8 "$utf8" && return ;; esac
  done
  utf8=
}

is_utf8() {
  [ "$(env LC_ALL="$1" locale charmap 2>&1)" = UTF-8 ]
}

# If any part of a locale is missing, Java takes the C locale for all, and this prints a complaint.
case $(locale charmap 2>&1) in
  *[Ll]ocale*) works=false ;;
  UTF-8 | ISO* | KOI* | EUC* | CP* | GB* | BIG*) works=true ;;
  *) works=false ;;
esac
if ! $works; then
  [ -n "${utf8-}" ] || find_utf8
  [ -z "$utf8" ] || export LC_ALL="$utf8"
fi
export LANGUAGE=C
