# Runs steps, some side by side, and counts their outcomes.
export DOTNET_CLI_UI_LANGUAGE=en DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDTERMINALLOGGER=off
# The compilers run too briefly for profiling to pay, and build a third faster with these.
export DOTNET_TieredPGO=0 DOTNET_gcServer=0 DOTNET_GCgen0size=0x10000000
records=$(mktemp -d)
trap 'rm -rf "$records"' EXIT

# step NAME COMMAND...: one check, which passes if the command does.
step() {
    local start=$SECONDS log=$records/$BASHPID.log
    if "${@:2}" >"$log" 2>&1; then record "$1" "$start" "$log" 1 0; else record "$1" "$start" "$log" 0 1; fi
}

# tests NAME COMMAND...: as many checks as `dotnet test` reports. A crash, or no test at all, is one failure.
tests() {
    local start=$SECONDS log=$records/$BASHPID.log status good bad
    "${@:2}" >"$log" 2>&1
    status=$?
    # Projects finish side by side, so two summaries can share a line.
    read -r good bad < <(grep -oE 'Failed: +[0-9]+, Passed: +[0-9]+, Skipped:' "$log" |
        awk '{ bad += $2; good += $4 } END { print good + 0, bad + 0 }')
    if ((bad == 0 && (status != 0 || good == 0))); then bad=1; fi
    record "$1" "$start" "$log" "$good" "$bad"
}

# side_by_side FUNCTION...: runs each list of steps in a process of its own, since most steps keep only one core busy.
side_by_side() {
    local list
    local -A process
    for list; do
        "$list" &
        process[$list]=$!
    done
    for list; do
        wait "${process[$list]}" || record "$list, which ended early" "$SECONDS" /dev/null 0 1
    done
}

# A step's output is printed whole when it ends, so that two never mix.
record() {
    local name=$1 start=$2 log=$3 good=$4 bad=$5 outcome=ok
    if ((bad > 0)); then outcome=FAILED; fi
    {
        flock 9
        echo "== $name"
        cat "$log"
        echo "$good $bad" >&9
        printf '%-6s %4d s  %s (%d of %d)\n' "$outcome" $((SECONDS - start)) "$name" "$good" $((good + bad)) >>"$records/report"
    } 9>>"$records/counts"
}

summary() {
    printf '\n%s\n%d s in all\n' "$(<"$records/report")" "$SECONDS"
    awk '{ good += $1; bad += $2 } END { print good " passed, " bad " failed"; exit bad > 0 }' "$records/counts"
}
