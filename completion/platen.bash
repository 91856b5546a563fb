# shellcheck shell=bash
# Bash completion for platen.

_platen() {
  # COMP_WORDS is also split at = and :, so take the line itself.
  local line=${COMP_LINE:0:COMP_POINT} words
  read -ra words <<<"$line"
  [[ $line != *' ' ]] || words+=('')
  mapfile -t COMPREPLY < <('@complete@' "${words[@]:1}")
  case ${COMPREPLY[0]-} in
    :file) COMPREPLY=() && compopt -o default ;;
    :folder) COMPREPLY=() && compopt -o dirnames ;;
    *[=/]) compopt -o nospace ;;
  esac
  # Bash replaces only $2, the part after the last = or :.
  local word=${words[${#words[@]} - 1]} index
  for index in "${!COMPREPLY[@]}"; do
    COMPREPLY[index]=${COMPREPLY[index]#"${word%"$2"}"}
  done
}
complete -F _platen platen
