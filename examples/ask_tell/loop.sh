#!/bin/sh
# Minimize (a - 1)^2 + (b - 2)^2 subject to a + b <= 2, with curl and jq.
set -eu

# Your simulator goes here. It is given the point's coordinates, and prints the outputs.
simulate() {
    LC_ALL=C awk -v a="$1" -v b="$2" \
        'BEGIN { printf "%.17g %.17g", (a - 1)^2 + (b - 2)^2, a + b - 2 }'
}

# Sets $reply. With a body it is a POST.
call() {
    reply=$(curl --silent --show-error --fail-with-body \
        --header "Authorization: ${MADSERVE_KEY:+Bearer $MADSERVE_KEY}" ${2:+--data "$2"} \
        "${MADSERVE_URL:-http://127.0.0.1:8000}/v1$1") || { echo "$reply" >&2; exit 1; }
}

field() { printf %s "$reply" | jq -r "$1"; }

call /runs '{
    "name": "shell",
    "variables": [{"name": "a", "lower": -5, "upper": 5, "start": 0},
                  {"name": "b", "lower": -5, "upper": 5, "start": 0}],
    "outputs": ["OBJ", "PB"],
    "parameters": {"max_bb_eval": 40}
}'
run=/runs/$(field .id)

call "$run/ask" '{"describe": true}'
# With its x, a result cannot land on another point, even after a backup is restored.
takes_x=$(field '.run.takes // [] | any(. == "x")')
while set -- $(field '.status, (.evaluations[] | .id, .x[])') && [ "$1" != finished ]; do
    if [ "$1" != ready ]; then
        sleep 1
        call "$run/ask" '{}'
        continue
    fi
    point="\"id\": $2"
    if "$takes_x"; then point="$point, \"x\": [$3, $4]"; fi
    if outputs=$(simulate "$3" "$4"); then
        call "$run/tell" "{\"results\": [{$point, \"outputs\": \"$outputs\"}], \"ask\": {}}"
    else
        call "$run/tell" "{\"results\": [{$point, \"failed\": true}], \"ask\": {}}"
    fi
done

call "$run"
field '"Best: \(.best_feasible.f)"'
