package dev.genkan.hub.rights;

import dev.genkan.plan.Feature;
import dev.genkan.plan.Limit;
import dev.genkan.plan.Plan;
import dev.genkan.plan.PlanCatalog;

/** What each plan gives a member of the directory. */
public final class HubPlans {
    public static final Feature SUBMIT_PRODUCT = new Feature("submit_product");
    public static final Feature UPLOAD_IMAGES = new Feature("upload_images");
    public static final Feature EMAIL_SUPPORT = new Feature("email_support");
    public static final Feature EXTENDED_DESCRIPTION = new Feature("extended_description");
    public static final Feature VERIFIED_BADGE = new Feature("verified_badge");
    public static final Feature PRIORITY_REVIEW = new Feature("priority_review");
    public static final Feature VIEW_STATISTICS = new Feature("view_statistics");
    public static final Feature UPLOAD_VIDEO = new Feature("upload_video");
    public static final Feature SPONSORED_BADGE = new Feature("sponsored_badge");
    public static final Feature HOMEPAGE_FEATURED = new Feature("homepage_featured");
    public static final Feature ADVANCED_ANALYTICS = new Feature("advanced_analytics");
    public static final Feature UNLIMITED_SUBMISSIONS = new Feature("unlimited_submissions");

    public static final Limit MAX_IMAGES = new Limit("max_images");
    public static final Limit MAX_DESCRIPTION_WORDS = new Limit("max_description_words");
    public static final Limit MAX_SUBMISSIONS = new Limit("max_submissions");
    public static final Limit REVIEW_DAYS = new Limit("review_days");
    public static final Limit FREE_MODIFICATION_DAYS = new Limit("free_modification_days");

    private HubPlans() {}

    static PlanCatalog catalog() {
        Plan free = Plan.named("free")
                .with(SUBMIT_PRODUCT, UPLOAD_IMAGES, EMAIL_SUPPORT)
                .with(MAX_SUBMISSIONS, 1)
                .with(MAX_IMAGES, 1)
                .with(MAX_DESCRIPTION_WORDS, 200)
                .with(REVIEW_DAYS, 7)
                .with(FREE_MODIFICATION_DAYS, 0);
        Plan standard = free.extendedAs("standard")
                .with(EXTENDED_DESCRIPTION, VERIFIED_BADGE, PRIORITY_REVIEW, VIEW_STATISTICS)
                .with(MAX_SUBMISSIONS, 10)
                .with(MAX_IMAGES, 5)
                .with(MAX_DESCRIPTION_WORDS, 500)
                .with(REVIEW_DAYS, 3)
                .with(FREE_MODIFICATION_DAYS, 30);
        Plan premium = standard.extendedAs("premium")
                .with(UPLOAD_VIDEO, SPONSORED_BADGE, HOMEPAGE_FEATURED, ADVANCED_ANALYTICS, UNLIMITED_SUBMISSIONS)
                .with(MAX_SUBMISSIONS, Limit.UNLIMITED)
                .with(MAX_IMAGES, Limit.UNLIMITED)
                .with(MAX_DESCRIPTION_WORDS, Limit.UNLIMITED)
                .with(REVIEW_DAYS, 1)
                .with(FREE_MODIFICATION_DAYS, 365);
        return PlanCatalog.of(free, standard, premium);
    }
}
