#compdef platen

local -a choices
choices=(${(f)"$('@complete@' "${(@)words[2,CURRENT-1]}" "$PREFIX")"})
case $choices[1] in
  :file) _files ;;
  :folder) _files -/ ;;
  *[=/]) compadd -S '' -a choices ;;
  *) compadd -a choices ;;
esac
