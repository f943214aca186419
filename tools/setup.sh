# shellcheck shell=bash
# Sourced by the scripts that must work on a fresh Debian machine. Nothing here reads standard input or
# writes to standard output, and nothing is said when there is nothing to do.

project_root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." >/dev/null && pwd)
# shellcheck disable=SC2034  # The lists are for the scripts that source this one.
{
  build_packages=(bison flex g++ libedit-dev meson ninja-build pkgconf)
  test_packages=(doctest-dev libgmp-dev libmpfr-dev python3)
}
has_new_packages=false

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output status=0
  output=$("$@" 2>&1 </dev/null) || status=$?
  [ "$status" -eq 0 ] || printf '%s\n' "$output" >&2
  return "$status"
}

# install_missing PACKAGE...: on a system without apt, it is left to the build to say what it lacks.
install_missing() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
  local states package missing=()
  states=$(dpkg-query --show --showformat='<${Package} ${db:Status-Status}>' "$@" 2>/dev/null) || true
  for package; do
    [[ $states == *"<$package installed>"* ]] || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
  if [ "$EUID" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. As root, run: apt-get update && apt-get install ${missing[*]}" >&2
      return 1
    fi
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing ${missing[*]}" >&2
  # One unreachable source fails the update, yet the packages may well come from another.
  quietly "${apt[@]}" update || true
  quietly "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" || return
  has_new_packages=true
}

# configure_build DIRECTORY [MESON OPTION...]: a directory that exists keeps the options not named here.
configure_build() {
  local directory=$1 again=()
  shift
  local record=$directory/configured-with
  if [ -f "$directory/build.ninja" ]; then
    if ! "$has_new_packages" && { [ $# -eq 0 ] || [ "$(cat "$record" 2>/dev/null)" = "$*" ]; }; then
      return 0
    fi
    again=(--reconfigure)
  fi
  echo "Configuring $directory" >&2
  quietly meson setup "${again[@]}" "$@" "$directory" "$project_root" || return
  echo "$*" >"$record"
}
