package dev.genkan.location;

import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.profile.ProfilePage;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import dev.genkan.validation.Holds;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import dev.genkan.validation.Sent;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@Order(170)
final class LocationRoutes implements Panel {
    private final Locations locations;

    record Change(
            Sent<@DecimalMin("-90") @DecimalMax("90") Double> defaultLatitude,
            Sent<@DecimalMin("-180") @DecimalMax("180") Double> defaultLongitude,
            Sent<@Size(max = 200) String> defaultCity,
            Sent<@Size(max = 100) String> defaultCountry,
            Sent<@NotNull @OneOf({"private", "city", "exact"}) String> locationPrivacy) {

        Change {
            defaultCity = defaultCity.map(Normalise::blankToNull);
            defaultCountry = defaultCountry.map(Normalise::blankToNull);
        }

        @Holds(at = "defaultLatitude", message = "{validation.bothOrNeither}")
        boolean isWithLatitude() {
            return keepsUp(defaultLatitude, defaultLongitude);
        }

        @Holds(at = "defaultLongitude", message = "{validation.bothOrNeither}")
        boolean isWithLongitude() {
            return keepsUp(defaultLongitude, defaultLatitude);
        }

        Locations.Choice over(Locations.Choice current) {
            return new Locations.Choice(
                    defaultLatitude.orElse(current.defaultLatitude()),
                    defaultLongitude.orElse(current.defaultLongitude()),
                    defaultCity.orElse(current.defaultCity()),
                    defaultCountry.orElse(current.defaultCountry()),
                    locationPrivacy.orElse(current.locationPrivacy(), "private"));
        }

        private static boolean keepsUp(Sent<Double> one, Sent<Double> other) {
            return !other.isPresent() || (one.isPresent() && (one.orElse(null) != null || other.orElse(null) == null));
        }
    }

    LocationRoutes(Locations locations) {
        this.locations = locations;
    }

    @GetMapping("/api/user/location")
    @ResponseBody
    Locations.Choice location(CurrentUser user) {
        return locations.choice(user.id());
    }

    @PatchMapping("/api/user/location")
    @ResponseBody
    Locations.Choice changeLocation(CurrentUser user, @Valid @RequestBody Change change) {
        return locations.change(user.id(), change::over);
    }

    @PostMapping("/profile/location")
    View changeForm(Page page, CurrentUser user, Form<Change> form) {
        return ProfilePage.submit(page, form, change -> changeLocation(user, change), "notice.saved");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        Locations.Choice choice = location(Guards.requireUser());
        Form<Change> form = page.form(Change.class)
                .prefill("defaultLatitude", choice.defaultLatitude())
                .prefill("defaultLongitude", choice.defaultLongitude())
                .prefill("defaultCity", choice.defaultCity())
                .prefill("defaultCountry", choice.defaultCountry())
                .prefill("locationPrivacy", choice.locationPrivacy());
        return page.template("location/panel", Map.of("form", form));
    }
}
