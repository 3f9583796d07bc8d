# Sourced by the benchmarks: a hub in a folder of its own, and ways to fill and time it.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
port=${PORT:-18080}
hub=http://127.0.0.1:$port
server=
# The figures are for SQLite, and a real database must never be what a benchmark fills.
unset DATABASE_URL GENKAN_DATABASE_URL

stop() {
  [[ -z $server ]] || { kill "$server" && wait "$server"; } 2>/dev/null || true
  server=
}
trap 'stop; rm -rf "$work"' EXIT

await() {
  until curl -s -o /dev/null "$1"; do
    kill -0 "$server"
    sleep 0.05
  done
}

start_hub() {
  SERVER_PORT=$port GENKAN_DATA_DIR=$work/data GENKAN_SETUP_TOKEN=benchmark GENKAN_FETCH_ENABLED=false \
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

seconds() {
  call "$1" -o "$work/answer" -w '%{time_total}\n' "${@:2}"
}

median_ms() {
  sort -n | awk '{ times[NR] = $1 } END { printf "%.1f", 1000 * times[int((NR + 1) / 2)] }'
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
