package dev.genkan.hub.appearance;

import dev.genkan.hub.collection.Colors;
import dev.genkan.hub.collection.References;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Writes a look as CSS variables. An archive can put any text in a column, so only values of a known form pass. */
public final class Stylesheet {
    private Stylesheet() {}

    /** The function gives the address at which the viewer gets a file, from its id. */
    public static ResponseEntity<String> of(Map<String, Appearance> themes, UnaryOperator<String> fileAddress) {
        StringBuilder css = new StringBuilder();
        themes.forEach((theme, look) -> {
            List<String> wide = new ArrayList<>(List.of(
                    "font-size:" + within(look.fontSize(), 12, 24) * 6.25 + "%",
                    "--overlay:" + within(look.overlay(), 0, 100) + "%",
                    frost(look.frosted())));
            List<String> narrow = new ArrayList<>(List.of(frost(look.phoneFrosted())));
            if (look.font().matches("[a-z]+")) {
                wide.add("--font:var(--font-" + look.font() + ")");
            }
            if (Colors.isHex(look.textColor())) {
                wide.add("--own-text:" + look.textColor());
            }
            wallpaper(look.wallpaper(), fileAddress).ifPresent(wide::add);
            wallpaper(look.phoneWallpaper(), fileAddress).ifPresent(narrow::add);
            css.append("@media (prefers-color-scheme:" + theme + "){:root{" + String.join(";", wide)
                    + "}@media (width < 48rem){:root{" + String.join(";", narrow) + "}}}\n");
        });
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("text/css;charset=UTF-8"))
                .body(css.toString());
    }

    private static Optional<String> wallpaper(String reference, UnaryOperator<String> fileAddress) {
        return References.files(reference).stream()
                .findFirst()
                .map(id -> "--wallpaper:url(\"" + fileAddress.apply(id) + "\")");
    }

    // Even a blur of nothing makes the browser draw each card on a layer of its own.
    private static String frost(long percent) {
        return "--frost:" + within(percent, 0, 100) + ";--blur:" + (percent > 0 ? "blur(14px)" : "none");
    }

    private static long within(long value, long least, long most) {
        return Math.max(least, Math.min(most, value));
    }
}
