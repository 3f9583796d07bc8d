package dev.genkan.hub.directory.sponsor;

import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.DirectoryScreens;
import dev.genkan.hub.directory.WhileOpen;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.validation.Form;
import jakarta.validation.Valid;
import java.util.Map;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@Controller
@Localized
@WhileOpen
class MemberAdRoutes {
    private static final String API = "/api/client/sponsor-ads";
    private static final String PAGE = "/directory/mine/sponsor-ads";
    private static final String BOOKING = "/directory/mine/items/{id}/sponsor";

    private final SponsorAds ads;
    private final Items items;
    private final Directory directory;

    MemberAdRoutes(SponsorAds ads, Items items, Directory directory) {
        this.ads = ads;
        this.items = items;
        this.directory = directory;
    }

    @GetMapping(API)
    @ResponseBody
    Listing<SponsorAd> list(CurrentUser user, @Valid @ParameterObject SponsorAds.Filter filter, Paging paging) {
        return ads.allOf(user.id(), filter, paging);
    }

    @PostMapping(API)
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    SponsorAd book(CurrentUser user, @Valid @RequestBody SponsorAds.Booking booking) {
        return ads.book(user.id(), booking);
    }

    @GetMapping(API + "/{id}")
    @ResponseBody
    SponsorAd get(CurrentUser user, @PathVariable String id) {
        return ads.own(user.id(), id);
    }

    @PostMapping(API + "/{id}/cancel")
    @ResponseBody
    SponsorAd cancel(CurrentUser user, @PathVariable String id) {
        return ads.cancelOwn(user.id(), id);
    }

    @GetMapping(PAGE)
    View listPage(Page page, CurrentUser user, Paging paging) {
        return DirectoryScreens.show(
                page,
                page.text("directory.sponsor-ads"),
                "member/ads",
                Map.of("ads", list(user, new SponsorAds.Filter(null), paging)));
    }

    @GetMapping(BOOKING)
    View bookingPage(Page page, CurrentUser user, @PathVariable String id) {
        return DirectoryScreens.show(
                page,
                page.text("directory.ad.book"),
                "member/booking",
                Map.of(
                        "item", items.own(user.id(), id),
                        "instructions", directory.paymentInstructions(),
                        "form", page.form(SponsorAds.Booking.class).prefill("interval", "weekly")));
    }

    @PostMapping(BOOKING)
    View bookingForm(Page page, CurrentUser user, @PathVariable String id, Form<SponsorAds.Booking> form) {
        return form.prefill("itemId", id)
                .submit(
                        booking -> {
                            book(user, booking);
                            return page.redirect(PAGE, "notice.adBooked");
                        },
                        () -> bookingPage(page, user, id));
    }

    @PostMapping(PAGE + "/{id}/cancel")
    View cancelForm(Page page, CurrentUser user, @PathVariable String id) {
        cancel(user, id);
        return page.redirect(PAGE, "notice.done");
    }
}
