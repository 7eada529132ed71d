# Shared by the host scripts, which run from the top of the repository.
set -euo pipefail
source .ci/widths.sh

out=$PWD/artifacts/hosts
cache=$PWD/artifacts/hosts-nuget
mono=${MONO:-$PWD/artifacts/mono/bin/mono}

# A folder outside the repository's settings.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "$1" >&2
    exit 1
}

# publish NAME PROJECT OPTION...: builds a project of Tests/Hosts into $out/NAME, sharing no file with another build.
publish() {
    dotnet publish "Tests/Hosts/$2" -c Release -o "$out/$1" --artifacts-path "$out/build/$1" -v quiet "${@:3}"
    restored_package >/dev/null
}

# The same, for sources that the analyzers have seen already.
publish_again() {
    publish "$@" -p:RunAnalyzers=false
}

# The folder of the restored package, once it is known to be the one just packed.
restored_package() {
    cmp "$out"/feed/*.nupkg "$cache"/pluckergen/*/*.nupkg >&2 && echo "$cache"/pluckergen/*
}

# check HOST COMMAND...: runs a program whose description of its host must match the pattern HOST.
check() {
    timeout 400 "${@:2}" | tee "$scratch/output" | sed '/^digest/d'
    grep -qE "^host $1" "$scratch/output" || fail "Expected a host like '$1'."
    sed -n '/^digest/p' "$scratch/output" >"$scratch/digests"
}

# The same, and the result bits must be those of .NET 10 on x64.
check_same_bits() {
    check "$@"
    [[ -s $scratch/digests ]] || fail 'The program printed no digest.'
    diff "$out/net10-digests" "$scratch/digests" || fail 'The result bits differ from those of .NET 10.'
}

check_narrower_widths() {
    for width in "${narrower_widths[@]}"; do
        at_width "$width" check_same_bits "$1.*width $width\$" "${@:2}"
    done
}

# warns_of_slip COMMAND...: a build with Tests/Hosts/Slip.cs, which must warn of it and pass although warnings are errors.
warns_of_slip() {
    "$@" | tee "$scratch/build-output"
    grep -q 'Slip\.cs.*warning PLK' "$scratch/build-output" || fail 'The dropped result drew no warning.'
}

# from_docs PAGE LANGUAGE NUMBER: the text of one code block, counted from 1 among those in that language.
from_docs() {
    awk -v fence='```'"$2" -v wanted="$3" '/^```/ { inside = $0 == fence && ++seen == wanted; next } inside' "$1" | grep '' ||
        fail "$1 has no $2 block $3."
}

# copy_sources FOLDER: the working tree without what git ignores, so that uncommitted work is tested too.
copy_sources() {
    mkdir -p "$1"
    git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -c | tar -x -C "$1"
}
