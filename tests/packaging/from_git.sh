#!/bin/bash
# Builds and installs the committed sources from a git URL, deletes the checkout and the build
# folder, and runs a grammar. It takes a whole build, so ctest leaves it to CI.
#
# Usage: tests/packaging/from_git.sh [URL]     (the default is this repository)
set -euo pipefail

url=${1:-file://$(git -C "$(dirname "$0")" rev-parse --show-toplevel)}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$url" checkout
cmake -S checkout -B build -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-O0 -DBUILD_TESTING=OFF
cmake --build build --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(checkout/scripts/cores)}"
cmake --install build --prefix prefix >/dev/null
rm -rf checkout build

export PATH=$scratch/prefix/bin:$PATH HPSGC_CACHE=$scratch/cache
example=prefix/share/hpsgc/grammars/thinks
hpsgc compile "$example/grammar.pl" -o thinks.pl
hpsgc test thinks.pl "$example/sentences.tsv"
hpsgc test "$example/grammar.pl" "$example/queries.tsv" --safe
swipl --on-error=status -g 'once(parse([john, runs], _))' -t halt thinks.pl
echo "The installation works without its sources."
