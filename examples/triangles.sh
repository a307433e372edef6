#!/bin/sh
# An oracle for `sfg-tutor learn --program 'sh examples/triangles.sh'`.
# For each index n on its input, it counts the triangles with whole sides and perimeter n.
# It just tries them all, and knows no recurrence.
while read -r n; do
  count=0
  a=1
  while [ $((3 * a)) -le "$n" ]; do
    b=$a
    while [ $((a + 2 * b)) -le "$n" ]; do
      count=$((count + (2 * (a + b) > n)))
      b=$((b + 1))
    done
    a=$((a + 1))
  done
  echo "$count"
done
