package dev.genkan.hub.directory.sponsor;

import dev.genkan.guard.RequirePermission;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import jakarta.validation.Valid;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/admin/sponsor-ads")
class StaffAdApi {
    private final SponsorAds ads;

    StaffAdApi(SponsorAds ads) {
        this.ads = ads;
    }

    @GetMapping
    @RequirePermission("items:read")
    Listing<SponsorAd> list(@Valid @ParameterObject SponsorAds.Filter filter, Paging paging) {
        return ads.all(filter, paging);
    }

    /** Whoever says where the money goes says that it has come. */
    @PostMapping("/{id}/paid")
    @RequirePermission("system:settings")
    SponsorAd markPaid(@PathVariable String id) {
        return ads.markPaid(id);
    }

    @PostMapping("/{id}/approve")
    @RequirePermission("items:approve")
    SponsorAd approve(@PathVariable String id) {
        return ads.approve(id);
    }

    @PostMapping("/{id}/reject")
    @RequirePermission("items:reject")
    SponsorAd reject(@PathVariable String id, @Valid @RequestBody SponsorAds.Rejection rejection) {
        return ads.reject(id, rejection);
    }

    @PostMapping("/{id}/cancel")
    @RequirePermission("items:update")
    SponsorAd cancel(@PathVariable String id) {
        return ads.cancel(id);
    }
}
