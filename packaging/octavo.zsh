#compdef octavo
# Completion for zsh. The words come from the program's own help.
local -a command help choices
((CURRENT > 2)) && command=($words[2])
((CURRENT > 3)) && [[ $words[2] == (cfi|renditions) ]] && command+=($words[3])
help=("${(@f)$($words[1] $command --help 2>/dev/null)}")

if [[ $PREFIX == -* ]]; then
  choices=($(print -rl -- $help | grep -oE -e '--[a-zA-Z-]+'))
elif [[ $words[CURRENT-1] == --* ]]; then
  choices=($(print -rl -- $help | grep -oE -e "$words[CURRENT-1] [a-z0-9.-]+\|[^ ]+" | cut -d' ' -f2 | tr '|' ' '))
else
  choices=($(print -rl -- $help | awk '/^  [a-z]/ { print $1 }'))
fi
compadd -a choices || _files
