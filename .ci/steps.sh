# Runs steps and counts their outcomes.
export DOTNET_CLI_UI_LANGUAGE=en DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDTERMINALLOGGER=off
# The compilers run too briefly for profiling to pay, and build a third faster with these.
export DOTNET_TieredPGO=0 DOTNET_gcServer=0 DOTNET_GCgen0size=0x10000000
passed=0
failed=0
report=()

# step NAME COMMAND...: one check, which passes if the command does.
step() {
    local name=$1 start=$SECONDS
    shift
    echo "== $name"
    if "$@"; then record "$name" "$start" 1 0; else record "$name" "$start" 0 1; fi
}

# tests NAME COMMAND...: as many checks as `dotnet test` reports. A crash, or no test at all, is one failure.
tests() {
    local name=$1 start=$SECONDS log status good bad
    shift
    echo "== $name"
    log=$(mktemp)
    "$@" 2>&1 | tee "$log"
    status=${PIPESTATUS[0]}
    # Projects finish side by side, so two summaries can share a line.
    read -r good bad < <(grep -oE 'Failed: +[0-9]+, Passed: +[0-9]+, Skipped:' "$log" |
        awk '{ bad += $2; good += $4 } END { print good + 0, bad + 0 }')
    rm "$log"
    if ((bad == 0 && (status != 0 || good == 0))); then bad=1; fi
    record "$name" "$start" "$good" "$bad"
}

record() {
    local name=$1 start=$2 good=$3 bad=$4 outcome=ok
    if ((bad > 0)); then outcome=FAILED; fi
    passed=$((passed + good))
    failed=$((failed + bad))
    report+=("$(printf '%-6s %4d s  %s (%d of %d)' "$outcome" $((SECONDS - start)) "$name" "$good" $((good + bad)))")
}

summary() {
    printf '%s\n' '' "${report[@]}"
    echo "$passed passed, $failed failed"
    ((failed == 0))
}
