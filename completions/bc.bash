# shellcheck shell=bash
# Written by completions/generate.cpp, from bc's table of options.

_bc() {
  local word=$2 option=$3
  local options='
    --mathlib
    --expression=
    --file=
    --set=
    --scale=
    --ibase=
    --obase=
    --seed=
    --round=
    --trim
    --format=
    --leading-zeroes
    --no-line-length
    --test
    --global-stacks
    --no-digit-clamp
    --digit-clamp
    --standard
    --std=
    --warn
    --check
    --enable=
    --allow=
    --fail-fast
    --strict
    --hints
    --no-hints
    --compile
    --interactive
    --quiet
    --no-prompt
    --no-read-prompt
    --redefine=
    --help
    --version'
  COMPREPLY=()
  # Bash makes a word of the = in --file=name.
  [ "$option" = = ] && option=${COMP_WORDS[COMP_CWORD - 2]}
  [ "$word" = = ] && word=

  case $option in
    -e | --expression) ;;
    -f | --file) compopt -o default 2>/dev/null ;;
    --set) ;;
    -S | --scale) ;;
    -I | --ibase) mapfile -t COMPREPLY < <(compgen -W '2 8 10 16' -- "$word") ;;
    -O | --obase) mapfile -t COMPREPLY < <(compgen -W '0 1 2 8 10 16' -- "$word") ;;
    -E | --seed) ;;
    --round) ;;
    --format) ;;
    --std) mapfile -t COMPREPLY < <(compgen -W 'posix gnu bsd busybox' -- "$word") ;;
    --enable) mapfile -t COMPREPLY < <(compgen -W 'missing-auto unused all' -- "$word") ;;
    --allow) ;;
    -r | --redefine) ;;
    *)
      if [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$options" -- "$word")
        if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
      else
        # With no reply, this has bash complete a file name.
        compopt -o default 2>/dev/null
      fi
      ;;
  esac
}

complete -F _bc bc
