# shellcheck shell=bash
# Completion of bc's command line for bash.

_bc() {
  local word=$2 option=$3
  local options='--check --compile --expression= --fail-fast --file= --global-stacks --help --ibase=
    --interactive --leading-zeroes --mathlib --no-line-length --obase= --quiet --scale= --standard
    --version --warn'
  COMPREPLY=()
  # Bash makes a word of the = in --file=name.
  [ "$option" = = ] && option=${COMP_WORDS[COMP_CWORD - 2]}
  [ "$word" = = ] && word=

  case $option in
    -e | --expression | -S | --scale | -r | --redefine) ;;
    -I | --ibase | -O | --obase) mapfile -t COMPREPLY < <(compgen -W '2 8 10 16' -- "$word") ;;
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
