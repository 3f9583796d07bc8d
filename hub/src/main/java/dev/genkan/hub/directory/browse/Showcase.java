package dev.genkan.hub.directory.browse;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.genkan.guard.Guards;
import dev.genkan.hub.directory.company.Companies;
import dev.genkan.hub.directory.company.Company;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.Point;
import dev.genkan.hub.directory.item.Selection;
import dev.genkan.hub.directory.sponsor.SponsorAds;
import dev.genkan.hub.directory.taxonomy.Kind;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.hub.rights.HubPlans;
import dev.genkan.hub.search.Folding;
import dev.genkan.location.Locations;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.plan.Plan;
import dev.genkan.plan.Plans;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Chooses, sorts and presents the items that visitors can see. */
@Component
class Showcase {
    private static final int HIGHLIGHTS = 6;

    private final Items items;
    private final Terms terms;
    private final Companies companies;
    private final SponsorAds ads;
    private final Plans plans;
    private final Locations locations;
    private final Clock clock;

    Showcase(
            Items items,
            Terms terms,
            Companies companies,
            SponsorAds ads,
            Plans plans,
            Locations locations,
            Clock clock) {
        this.items = items;
        this.terms = terms;
        this.companies = companies;
        this.ads = ads;
        this.plans = plans;
        this.locations = locations;
        this.clock = clock;
    }

    /** Narrows the selection by the query, and sorts it. */
    Listing<PublicItem> list(Selection selection, BrowseQuery query, Paging paging) {
        selection.matching(query.search());
        narrow(
                selection,
                query.category(),
                name -> terms.findInUse(Kind.CATEGORY, name).map(selection::with));
        narrow(selection, query.tag(), name -> terms.findInUse(Kind.TAG, name).map(selection::with));
        narrow(
                selection,
                query.company(),
                name -> companies.findActive(name).map(company -> selection.where("company_id = ?", company.id())));
        Point origin = "near".equals(query.sort()) ? origin() : null;
        if (origin != null) {
            selection.orderBy("coalesce(x * ? + y * ? + z * ?, -2) DESC", origin.x(), origin.y(), origin.z());
        } else if (query.sort() != null) {
            selection.orderBy(
                    switch (query.sort()) {
                        case "newest" -> "approved_at DESC";
                        case "popular" -> "views DESC";
                        default -> "name_key";
                    });
        } else if (!query.search().isEmpty()) {
            String words = Folding.fold(query.search());
            selection
                    .orderBy("name_key = ? DESC", words)
                    .orderBy("name_key LIKE ? ESCAPE '!' DESC", Database.containing(words));
        }
        Listing<Item> page = items.page(selection, paging);
        return page.map(presenter(page.items(), origin));
    }

    /** If there are more than fit, each has the same chance at every visit. */
    List<PublicItem> sponsors(Selection selection) {
        return some(ads.running(selection));
    }

    List<PublicItem> featured() {
        return some(Selection.published()
                .where("id IN (SELECT id FROM hub_item WHERE featured_until > ?)", clock.millis()));
    }

    List<PublicItem> presentAll(List<Item> chosen) {
        return chosen.stream().map(presenter(chosen, null)).toList();
    }

    PublicItem present(Item item) {
        return presenter(List.of(item), null).apply(item);
    }

    @Nullable
    Company companyOf(Item item) {
        return Optional.ofNullable(item.companyId())
                .flatMap(companies::findActive)
                .orElse(null);
    }

    private List<PublicItem> some(Selection selection) {
        return presentAll(items.first(selection.orderBy("random()"), HIGHLIGHTS));
    }

    /** A name that nothing has matches nothing. */
    private static void narrow(Selection selection, String name, Function<String, Optional<Selection>> narrowing) {
        if (!name.isEmpty() && narrowing.apply(name).isEmpty()) {
            selection.where("1 = 0");
        }
    }

    private Point origin() {
        return locations
                .own(Guards.requireUser())
                .flatMap(location -> Point.at(location.latitude(), location.longitude()))
                .orElseThrow(() -> Refusal.of(HttpStatus.BAD_REQUEST, "NO_LOCATION")
                        .at("sort")
                        .offering("directory.setLocation", "/profile#location"));
    }

    /** An item without an owner has no badges, and no plan to hide its video. */
    private Function<Item, PublicItem> presenter(List<Item> chosen, @Nullable Point origin) {
        Plan unowned = Plan.named("unowned").with(HubPlans.UPLOAD_VIDEO);
        Map<String, Plans.Term> known = plans.termsOf(
                chosen.stream().map(Item::ownerId).filter(Objects::nonNull).collect(toSet()));
        return item -> {
            Plan plan = Optional.ofNullable(item.ownerId())
                    .map(known::get)
                    .map(Plans.Term::plan)
                    .orElse(unowned);
            return new PublicItem(
                    item.id(),
                    requireNonNull(item.slug()),
                    plan.canAccess(HubPlans.UPLOAD_VIDEO)
                            ? item.content()
                            : item.content().withoutVideo(),
                    item.labels(),
                    item.status(),
                    plan.canAccess(HubPlans.VERIFIED_BADGE),
                    plan.canAccess(HubPlans.SPONSORED_BADGE),
                    plan.canAccess(HubPlans.HOMEPAGE_FEATURED),
                    requireNonNull(item.approvedAt()),
                    origin == null
                            ? null
                            : item.content().point().map(origin::kilometresTo).orElse(null));
        };
    }
}
