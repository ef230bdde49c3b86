#!/usr/bin/env bash
# What the benchmarks share. They source this file, and keep each case's times in $work/CASE.seconds, one to a line.

work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT

# A top-level field of the last solve's JSON.
field() {
  sed -n "s/^  \"$1\" : \"\{0,1\}\([^\",]*\).*/\1/p" "$work/last.json"
}

median() {
  sort -g "$work/$1.seconds" | awk '{ values[NR] = $1 } END { print values[int((NR + 1) / 2)] }'
}

# A text as a quoted value of the configuration.
quoted() {
  local text=${1//\\/\\\\}
  echo "\"${text//\"/\\\"}\""
}

# Prints the row LABEL with the median of CASE over that of OTHER. If CASE was stopped, that is a lower bound.
ratio() {
  local over=
  [[ ! -e $work/${2%-engine}.over ]] || over='over '
  if [[ -s $work/$2.seconds && -s $work/$3.seconds ]]; then
    awk -v name="$1" -v a="$(median "$2")" -v b="$(median "$3")" -v over="$over" \
      'BEGIN { printf "| %s | %.1f s / %.1f s = %s%.3g |\n", name, a, b, over, a / b }'
  else
    echo "| $1 | not measured |"
  fi
}
