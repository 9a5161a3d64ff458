# shellcheck shell=bash
# Completion for bash. The words come from the program's own help.
_octavo() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=() help choices
  ((COMP_CWORD > 1)) && command=("${COMP_WORDS[1]}")
  ((COMP_CWORD > 2)) && [[ ${COMP_WORDS[1]} =~ ^(cfi|renditions)$ ]] && command+=("${COMP_WORDS[2]}")
  help=$("$1" "${command[@]}" --help 2>/dev/null)

  if [[ $word == -* ]]; then
    choices=$(grep -oE -e '--[a-zA-Z-]+' <<<"$help")
  elif [[ $previous == --* ]]; then
    choices=$(grep -oE -e "$previous [a-z0-9.-]+\|[^ ]+" <<<"$help" | cut -d' ' -f2 | tr '|' ' ')
  else
    choices=$(awk '/^  [a-z]/ { print $1 }' <<<"$help")
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _octavo octavo
