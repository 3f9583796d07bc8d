package dev.genkan.hub.directory.statistics;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.identity.CurrentUser;
import dev.genkan.site.Site;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import jakarta.annotation.PreDestroy;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;

/** Counts views and clicks in memory and writes them every few seconds, so that no visitor waits for a write. */
@Component
public class Counter {
    static final String VIEW = "view";
    static final String CLICK = "click";

    private static final Pattern ROBOT = Pattern.compile("(?i)bot\\b|crawl|spider|slurp");
    private static final Pattern HOST = Pattern.compile("[a-z0-9._-]{1,253}");

    // Anybody can claim any referrer. Beyond these numbers a view is counted without one.
    private static final int MOST_WAITING = 10_000;
    private static final int MOST_REFERRERS_A_DAY = 100;

    private final Map<Key, Long> waiting = new ConcurrentHashMap<>();
    private final Directory directory;
    private final Database database;
    private final Site site;
    private final Clock clock;

    private record Key(String itemId, long day, String kind, String referrer) {}

    Counter(Directory directory, Database database, Site site, Chores chores, Clock clock) {
        this.directory = directory;
        this.database = database;
        this.site = site;
        this.clock = clock;
        chores.everyOnEachNode(Duration.ofSeconds(10), "write the directory's counts", this::flush);
    }

    public void viewed(Item item, HttpServletRequest request) {
        String referrer = WebAddress.parse(Normalise.trim(request.getHeader(HttpHeaders.REFERER)))
                .filter(address -> !isOwn(address.host(), request))
                .map(WebAddress::site)
                .filter(host -> HOST.matcher(host).matches() && waiting.size() < MOST_WAITING)
                .orElse("");
        count(item, VIEW, referrer, request);
    }

    public void clicked(Item item, HttpServletRequest request) {
        count(item, CLICK, "", request);
    }

    long today() {
        return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).toEpochDay();
    }

    /** A count leaves memory only once it is stored. */
    @PreDestroy
    synchronized void flush() {
        Map<Key, Long> batch = Map.copyOf(waiting);
        if (!batch.isEmpty()) {
            directory.change(() -> batch.forEach(this::store));
            batch.forEach((key, stored) ->
                    waiting.computeIfPresent(key, (same, now) -> now.equals(stored) ? null : now - stored));
        }
    }

    /** A proxy may not pass the visitor's Host on. */
    private boolean isOwn(String host, HttpServletRequest request) {
        return host.equalsIgnoreCase(request.getServerName())
                || WebAddress.parse(site.url("/"))
                        .filter(own -> own.host().equalsIgnoreCase(host))
                        .isPresent();
    }

    private void count(Item item, String kind, String referrer, HttpServletRequest request) {
        boolean owner = CurrentUser.find()
                .filter(user -> user.id().equals(item.ownerId()))
                .isPresent();
        boolean robot = ROBOT.matcher(Normalise.trim(request.getHeader(HttpHeaders.USER_AGENT)))
                .find();
        if (!owner && !robot && HttpMethod.GET.matches(request.getMethod())) {
            waiting.merge(new Key(item.id(), today(), kind, referrer), 1L, Long::sum);
        }
    }

    private void store(Key key, long count) {
        boolean exists = database.update(
                        "UPDATE hub_item SET views = views + ? WHERE id = ?",
                        key.kind().equals(VIEW) ? count : 0,
                        key.itemId())
                == 1;
        if (exists) {
            database.update(
                    """
                    INSERT INTO hub_item_count (item_id, epoch_day, kind, referrer, total) VALUES (?, ?, ?, ?, ?)
                    ON CONFLICT (item_id, epoch_day, kind, referrer) DO UPDATE SET total = hub_item_count.total + excluded.total""",
                    key.itemId(),
                    key.day(),
                    key.kind(),
                    key.referrer().isEmpty() || isCrowded(key) ? "" : key.referrer(),
                    count);
        }
    }

    private boolean isCrowded(Key key) {
        return database.sql(
                                "SELECT count(*) FROM hub_item_count WHERE item_id = ? AND epoch_day = ? AND referrer NOT IN ('', ?)")
                        .params(key.itemId(), key.day(), key.referrer())
                        .query(Long.class)
                        .single()
                >= MOST_REFERRERS_A_DAY;
    }
}
