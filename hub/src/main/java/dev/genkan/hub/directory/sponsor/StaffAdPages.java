package dev.genkan.hub.directory.sponsor;

import dev.genkan.account.Accounts;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Paging;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
@RequireAdmin
@RequirePermission("items:read")
@RequestMapping(StaffAdPages.PATH)
class StaffAdPages {
    static final String PATH = "/admin/sponsor-ads";

    private final SponsorAds ads;
    private final Accounts accounts;

    StaffAdPages(SponsorAds ads, Accounts accounts) {
        this.ads = ads;
        this.accounts = accounts;
    }

    @GetMapping
    View list(Page page, Form<SponsorAds.Filter> filter, Paging paging) {
        return DirectoryScreens.console(
                page,
                page.text("directory.sponsor-ads"),
                "console/ads",
                Map.of("ads", ads.all(filter.valid(), paging), "filter", filter));
    }

    @GetMapping("/{id}")
    View ad(Page page, @PathVariable String id) {
        SponsorAd ad = ads.get(id);
        return DirectoryScreens.console(
                page,
                ad.itemName(),
                "console/ad",
                Map.of(
                        "ad",
                        ad,
                        "member",
                        accounts.get(ad.ownerId()).username(),
                        "form",
                        page.form(SponsorAds.Rejection.class)));
    }

    @PostMapping("/{id}/paid")
    @RequirePermission("system:settings")
    View markPaid(Page page, @PathVariable String id) {
        return done(page, ads.markPaid(id));
    }

    @PostMapping("/{id}/approve")
    @RequirePermission("items:approve")
    View approve(Page page, @PathVariable String id) {
        return done(page, ads.approve(id));
    }

    @PostMapping("/{id}/reject")
    @RequirePermission("items:reject")
    View reject(Page page, @PathVariable String id, Form<SponsorAds.Rejection> form) {
        return form.submit(rejection -> done(page, ads.reject(id, rejection)), () -> ad(page, id));
    }

    @PostMapping("/{id}/cancel")
    @RequirePermission("items:update")
    View cancel(Page page, @PathVariable String id) {
        return done(page, ads.cancel(id));
    }

    private static View done(Page page, SponsorAd ad) {
        return page.redirect(PATH + "/" + ad.id(), "notice.done");
    }
}
