#!/bin/sh
# Pipes a stream's bytes into dieharder's birthdays test. For all its tests, put -a in place of -d 0.
set -eu
url=${SEEDSTREAM_URL:-http://127.0.0.1:8080}
curl -sSf -o /dev/null --json '{"name": "recipe", "seed": 42}' "$url/v1/streams"
curl -sf "$url/v1/streams/recipe/bytes?count=1099511627776" | dieharder -g 200 -d 0 | grep PASSED
