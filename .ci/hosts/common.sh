# Shared by the host scripts, which run from the top of the repository.
set -euo pipefail
source .ci/widths.sh

out=$PWD/artifacts/hosts
cache=$PWD/artifacts/hosts-nuget

fail() {
    echo "$1" >&2
    exit 1
}

# publish NAME PROJECT OPTION...: builds a project of Tests/Hosts into $out/NAME.
publish() {
    dotnet publish "Tests/Hosts/$2" -c Release -o "$out/$1" -v quiet "${@:3}"
}

# The folder of the restored package, once it is known to be the one just packed.
restored_package() {
    cmp "$out"/feed/*.nupkg "$cache"/pluckergen/*/*.nupkg >&2 && echo "$cache"/pluckergen/*
}

# check HOST COMMAND...: runs the check program, whose description of its host must match the pattern HOST.
check() {
    restored_package >/dev/null
    timeout 300 "${@:2}" | tee "$out/last-run" | sed -n '/^host/p'
    grep -qE "^host $1" "$out/last-run" || fail "Expected a host like '$1'."
    grep '^digest' "$out/last-run" >"$out/last-digests"
}

# The same, and the result bits must be those of .NET 10 on x64.
check_same_bits() {
    check "$@"
    diff "$out/net10-digests" "$out/last-digests" || fail 'The result bits differ from those of .NET 10.'
}

# A processor without the wider vectors runs at 128 bits throughout.
check_narrower_widths() {
    for width in "${narrower_widths[@]}"; do
        at_width "$width" check_same_bits "$1.*width ($width|$((width < 128 ? width : 128)))\$" "${@:2}"
    done
}

# Sets $scratch to a folder outside the repository's settings, removed when the script ends.
make_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
}

# copy_sources FOLDER: the working tree without what git ignores, so that uncommitted work is tested too.
copy_sources() {
    mkdir -p "$1"
    git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -c | tar -x -C "$1"
}
