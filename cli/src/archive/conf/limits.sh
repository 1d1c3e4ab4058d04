#!/bin/sh
# Sourced. Sets $limits to the JVM options that fit it under "ulimit -v", if that is set.
# Java's defaults reserve 1.3 GB of addresses beside the heap, and each thread more, and it then
# crashes at some later allocation.
limits=''
# shellcheck disable=SC3045 # Every sh in use has -v.
kilobytes=$(ulimit -v 2>/dev/null) || kilobytes=unlimited
if [ "$kilobytes" != unlimited ] && [ "$kilobytes" -lt 100000000 ]; then
  megabytes=$((kilobytes / 1024))
  if [ "$megabytes" -lt 1900 ]; then
    echo "temhorn: needs about 2 GB of addresses, and ulimit -v allows $megabytes MB. Raise it to 2000000 or more." >&2
    exit 1
  fi
  export MALLOC_ARENA_MAX=1
  # Each thread that calls OpenBLAS maps buffers of its own.
  cores=$(nproc 2>/dev/null || echo 1)
  most=$((megabytes / 900))
  if [ "$cores" -gt "$most" ]; then cores=$most limits=-XX:ActiveProcessorCount=$most; fi
  heap=$((megabytes - 1200 - 150 * cores))
  limits="$limits -XX:CompressedClassSpaceSize=128m -XX:ReservedCodeCacheSize=96m"
  limits="$limits -XX:ErgoHeapSizeLimit=$((heap < 30000 ? heap : 30000))m"
fi
