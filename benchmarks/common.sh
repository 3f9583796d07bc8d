# Sourced by the benchmarks: a hub in a folder of its own, and ways to fill and time it.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
port=${PORT:-18080}
hub=http://127.0.0.1:$port
server=
# A real database must never be what a benchmark fills.
unset DATABASE_URL GENKAN_DATABASE_URL

stop() {
  [[ -z $server ]] || { kill "$server" && wait "$server"; } 2>/dev/null || true
  server=
}

clean_up() {
  # shellcheck disable=SC2046 # One word for each process.
  kill $(jobs -p) 2>/dev/null || true
  wait 2>/dev/null
  [[ ! -d $work/postgres ]] || postgres pg_ctl stop -m immediate -s 2>/dev/null || true
  rm -rf "$work"
}
trap clean_up EXIT

fail() {
  echo "$1" >&2
  exit 1
}

now_ms() {
  date +%s%3N
}

# Runs one of PostgreSQL's programs on the benchmark's own cluster. They refuse to run as root.
postgres() {
  local program=("$(pg_config --bindir)/$1" -D "$work/postgres" "${@:2}")
  ((EUID)) || program=(runuser -u nobody -- "${program[@]}")
  (cd / && "${program[@]}")
}

start_postgres() {
  if [[ ! -d $work/postgres ]]; then
    mkdir "$work/postgres"
    ((EUID)) || { chmod 711 "$work" && chown nobody "$work/postgres"; }
    postgres initdb -U genkan -A trust -E UTF8 --no-locale >/dev/null
  fi
  postgres pg_ctl start -s -l "$work/postgres/log" -o "-p $((port + 2)) -h 127.0.0.1 -k ''"
  export DATABASE_URL=postgres://genkan@127.0.0.1:$((port + 2))/postgres
}

use_database() {
  case $1 in
    sqlite) ;;
    postgres) start_postgres ;;
    *) fail "The database is sqlite or postgres, not '$1'." ;;
  esac
}

await() {
  until curl -s -o /dev/null "$1"; do
    kill -0 "$server"
    sleep 0.05
  done
}

start_hub() {
  SERVER_PORT=$port GENKAN_DATA_DIR=${data:-$work/data} GENKAN_SETUP_TOKEN=benchmark GENKAN_FETCH_ENABLED=false \
    GENKAN_RATE_LIMIT_ENABLED=false "$root/bin/genkan" >>"$work/hub.log" &
  server=$!
  await "$hub/api/health"
}

# Makes an account, the first by set-up, and leaves its session's cookie in $cookie.
sign_up() {
  local path=/api/auth/register
  [[ -e $work/cookies ]] || path=/api/setup
  curl -sSf -o /dev/null -c "$work/cookies" --json "{\"token\":\"benchmark\",\"registration\":\"open\",
    \"username\":\"$1\",\"email\":\"$1@example.org\",\"password\":\"Quiet-Harbour-42\"}" "$hub$path"
  cookie=$(awk '$6 == "genkan-session" { print $7 }' "$work/cookies")
}

call() {
  curl -sS --fail-with-body -H "X-Session-Token: $cookie" "${@:2}" "$hub$1"
}

status() {
  call "$1" -o /dev/null -w '%{http_code}' "${@:2}" 2>/dev/null || true
}

# The first value of this name in the JSON that is piped in.
member() {
  grep -o "\"$1\":\"\?[0-9a-z_-]*" | sed -n '1s/.*[":]//p'
}

total() {
  call "/api/cards?limit=1&${1:-}" | member total
}

# Not by $RANDOM, which subshells seed so weakly that addresses repeat.
new_card() {
  echo "{\"url\":\"https://example.org/$BASHPID-$(date +%s%N)\",\"tags\":[\"one\",\"all\"]}"
}

resident_mb() {
  echo $(($(ps -o rss= -p "$server") / 1024))
}

seconds() {
  call "$1" -o "$work/answer" -w '%{time_total}\n' "${@:2}"
}

median() {
  sort -n | awk '{ values[NR] = $1 } END { print values[int((NR + 1) / 2)] }'
}

median_ms() {
  median | awk '{ printf "%.1f", 1000 * $1 }'
}

# A browser's export. Each link has the tag "all" and one of 50 others, and words of which each is in about 20 titles.
links() {
  awk -v count="$1" 'function word(n,  text) { for (n = n * 7919 + 456976; n; n = int(n / 26)) text = text sprintf("%c", 97 + n % 26); return text }
  BEGIN {
    print "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL>"
    for (n = 0; n < count; n++)
      printf "<DT><A HREF=\"https://site-%d.example/page/%d\" TAGS=\"all,tag%d\">%s and %s</A><DD>A line about link %d\n",
        n % 997, n, n % 50, word(n % (count / 10)), word(n * 7 % (count / 10)), n
    print "</DL>"
  }' >"$work/links.html"
}
