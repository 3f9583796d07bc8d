package dev.genkan.hub.directory.sponsor;

import dev.genkan.audit.AuditLog;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.MemberMail;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemContent;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.language.Message;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Takes ads through their steps. An ad expires by the clock alone, so no job can be late for it. */
@Component
public class SponsorAds {
    private static final String FROM = """
             FROM (SELECT a.*, i.content,
                       CASE WHEN a.status = 'ACTIVE' AND a.ends_at <= ? THEN 'EXPIRED' ELSE a.status END AS standing
                   FROM hub_sponsor_ad a JOIN hub_item i ON i.id = a.item_id) ad
            WHERE\s""";

    private final Directory directory;
    private final Database database;
    private final Items items;
    private final AuditLog audit;
    private final MemberMail mail;
    private final Clock clock;

    record Booking(
            @NotBlank String itemId,
            @NotNull @OneOf({"weekly", "monthly"}) String interval) {}

    record Rejection(@NotBlank @Size(min = 10, max = 500) String reason) {
        Rejection {
            reason = Normalise.trim(reason);
        }
    }

    record Filter(
            @OneOf({"pending_payment", "pending", "active", "expired", "rejected", "cancelled"}) @Nullable
            String status) {
        Filter {
            status = Normalise.blankToNull(status);
        }

        String pattern() {
            return status == null ? "%" : status.toUpperCase(Locale.ROOT);
        }
    }

    SponsorAds(Directory directory, Database database, Items items, AuditLog audit, MemberMail mail, Clock clock) {
        this.directory = directory;
        this.database = database;
        this.items = items;
        this.audit = audit;
        this.mail = mail;
        this.clock = clock;
    }

    /** Narrows a selection to the items whose ad is running. */
    public Selection running(Selection selection) {
        return selection.where(
                "id IN (SELECT item_id FROM hub_sponsor_ad WHERE status = 'ACTIVE' AND ends_at > ?)", clock.millis());
    }

    Listing<SponsorAd> all(Filter filter, Paging paging) {
        return page(paging, "standing LIKE ?", filter.pattern());
    }

    Listing<SponsorAd> allOf(String userId, Filter filter, Paging paging) {
        return page(paging, "owner_id = ? AND standing LIKE ?", userId, filter.pattern());
    }

    SponsorAd get(String id) {
        return select("id = ?", id).stream().findFirst().orElseThrow(Refusal::notFound);
    }

    SponsorAd own(String userId, String id) {
        return select("id = ? AND owner_id = ?", id, userId).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    SponsorAd book(String userId, Booking booking) {
        return directory.change(() -> {
            requirePublic(items.own(userId, booking.itemId()));
            if (!select("item_id = ? AND standing IN ('PENDING_PAYMENT', 'PENDING', 'ACTIVE')", booking.itemId())
                    .isEmpty()) {
                throw Refusal.of(HttpStatus.CONFLICT, "AD_EXISTS")
                        .offering("directory.sponsor-ads", "/directory/mine/sponsor-ads");
            }
            String id = UUID.randomUUID().toString();
            database.update(
                    "INSERT INTO hub_sponsor_ad (id, item_id, owner_id, duration, status, created_at) VALUES (?, ?, ?, ?, 'PENDING_PAYMENT', ?)",
                    id,
                    booking.itemId(),
                    userId,
                    booking.interval(),
                    clock.millis());
            return get(id);
        });
    }

    SponsorAd cancelOwn(String userId, String id) {
        return directory.change(() -> {
            move(own(userId, id), AdStatus.CANCELLED, "");
            return get(id);
        });
    }

    SponsorAd markPaid(String id) {
        return decide(id, AdStatus.PENDING, "ad.paid", "");
    }

    /** Its week or month starts now. */
    SponsorAd approve(String id) {
        return directory.change(() -> {
            SponsorAd ad = decide(id, AdStatus.ACTIVE, "ad.approved", "");
            requirePublic(items.get(ad.itemId()));
            OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
            OffsetDateTime end = ad.interval().equals("weekly") ? now.plusWeeks(1) : now.plusMonths(1);
            database.update(
                    "UPDATE hub_sponsor_ad SET starts_at = ?, ends_at = ? WHERE id = ?",
                    now.toInstant().toEpochMilli(),
                    end.toInstant().toEpochMilli(),
                    id);
            return get(id);
        });
    }

    SponsorAd reject(String id, Rejection rejection) {
        return decide(id, AdStatus.REJECTED, "ad.rejected", rejection.reason());
    }

    SponsorAd cancel(String id) {
        return decide(id, AdStatus.CANCELLED, "ad.cancelled", "");
    }

    private SponsorAd decide(String id, AdStatus next, String decision, String reason) {
        return directory.change(() -> {
            SponsorAd ad = get(id);
            move(ad, next, reason);
            audit.admin(decision, ad.itemName(), (ad.reference() + " " + reason).strip());
            mail.tell(ad.ownerId(), decision, ad.itemName(), reason, "/directory/mine/sponsor-ads");
            return get(id);
        });
    }

    private void move(SponsorAd ad, AdStatus next, String reason) {
        if (!ad.status().leadsTo(next)) {
            throw Refusal.of(
                    HttpStatus.CONFLICT,
                    "AD_STEP_NOT_ALLOWED",
                    Message.of("directory.ad." + ad.status().id()),
                    Message.of("directory.ad." + next.id()));
        }
        database.update(
                "UPDATE hub_sponsor_ad SET status = ?, reason = ? WHERE id = ?",
                next.name(),
                Normalise.blankToNull(reason),
                ad.id());
    }

    private static void requirePublic(Item item) {
        if (!item.isPublic()) {
            throw Refusal.of(HttpStatus.CONFLICT, "ITEM_NOT_APPROVED");
        }
    }

    private Listing<SponsorAd> page(Paging paging, String condition, Object... values) {
        return paging.of(
                select(
                        condition + " ORDER BY created_at DESC, id LIMIT " + paging.limit() + " OFFSET "
                                + paging.offset(),
                        values),
                database.sql("SELECT count(*)" + FROM + condition)
                        .param(clock.millis())
                        .params(values)
                        .query(Long.class)
                        .single());
    }

    private List<SponsorAd> select(String rest, Object... values) {
        String instructions = directory.paymentInstructions();
        return database.sql("SELECT *" + FROM + rest)
                .param(clock.millis())
                .params(values)
                .query((row, index) -> read(row, instructions))
                .list();
    }

    private static SponsorAd read(ResultSet row, String instructions) throws SQLException {
        AdStatus status = AdStatus.valueOf(row.getString("standing"));
        return new SponsorAd(
                row.getString("id"),
                row.getString("item_id"),
                JsonMapper.shared()
                        .readValue(row.getString("content"), ItemContent.class)
                        .name(),
                row.getString("owner_id"),
                row.getString("duration"),
                status,
                row.getString("reason"),
                status == AdStatus.PENDING_PAYMENT ? instructions : null,
                Instant.ofEpochMilli(row.getLong("created_at")),
                Database.time(row, "starts_at"),
                Database.time(row, "ends_at"));
    }
}
