# Vector widths in bits, below the processor's own. 0 is scalar code.
if grep -qw avx512f /proc/cpuinfo; then
    narrower_widths=(256 128 0)
elif grep -qw avx2 /proc/cpuinfo; then
    narrower_widths=(128 0)
else
    narrower_widths=(0)
fi

width_name() {
    if (($1 > 0)); then echo "$1-bit vectors"; else echo 'no vectors'; fi
}

# at_width WIDTH COMMAND...: .NET 8 and 10 name the first switch differently.
at_width() {
    case $1 in
        256) DOTNET_EnableAVX512=0 DOTNET_EnableAVX512F=0 "${@:2}" ;;
        128) DOTNET_EnableAVX2=0 "${@:2}" ;;
        0) DOTNET_EnableHWIntrinsic=0 "${@:2}" ;;
        *) return 1 ;;
    esac
}
