#!/bin/sh
# Asks, runs a task and reports. It needs textio on the PATH: npx -c 'sh demo/archive.sh'
textio say title "Archive a folder"
folder=$(textio ask path --kind directory --default . Folder) || exit
name=$(textio ask string --default backup "Name of the archive") || exit
archive="${TMPDIR:-/tmp}/$name.tar.gz"

textio task "Packing $folder" -- tar -czf "$archive" -C "$folder" . || exit
size=$(textio task "Measuring" -- wc -c < "$archive") || exit
textio say end "Wrote $archive, of $size bytes."
