package dev.genkan.hub.preview;

import dev.genkan.hub.address.Address;
import dev.genkan.hub.asset.Asset;
import dev.genkan.hub.collection.Owner;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class IconApi {
    private final Previews previews;

    record Source(@NotBlank @Address String url) {
        Source {
            url = Normalise.trim(url);
        }
    }

    IconApi(Previews previews) {
        this.previews = previews;
    }

    @PostMapping("/api/assets/icon")
    @RateLimit("onlineCheck")
    @ResponseStatus(HttpStatus.CREATED)
    Asset fetch(Owner owner, @Valid @RequestBody Source source) {
        try {
            return Asset.of(previews.storeIcon(owner, previews.read(source.url()))
                    .orElseThrow(() -> Refusal.of(HttpStatus.CONFLICT, "NO_ICON")));
        } catch (FetchFailure failure) {
            throw new Refusal(HttpStatus.CONFLICT, failure.reason().name(), failure.detail());
        }
    }
}
