package dev.genkan.hub.appearance;

import dev.genkan.hub.collection.Colors;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.validation.OneOf;
import dev.genkan.validation.Sent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.util.List;

/**
 * The look of one theme.
 *
 * @param fontSize in pixels
 * @param overlay how far the page's colour covers the wallpaper, in percent
 * @param frosted how much of the wallpaper shows through the cards, in percent
 */
public record Appearance(
        String wallpaper,
        String phoneWallpaper,
        String font,
        long fontSize,
        long overlay,
        String textColor,
        long frosted,
        long phoneFrosted) {
    public static final List<String> THEMES = List.of("light", "dark");
    static final Appearance USUAL = new Appearance("", "", "sans", 16, 75, "", 0, 0);

    /** A change: what is absent stays, what is null returns to the usual. */
    public record Values(
            Sent<@Pattern(regexp = References.FILE_OR_NONE, message = "{validation.file}") String> wallpaper,
            Sent<@Pattern(regexp = References.FILE_OR_NONE, message = "{validation.file}") String> phoneWallpaper,
            Sent<@OneOf({"sans", "grotesk", "serif", "mono"}) String> font,
            Sent<@Min(12) @Max(24) Long> fontSize,
            Sent<@Min(0) @Max(100) Long> overlay,
            Sent<@Pattern(regexp = Colors.HEX_OR_NONE, message = "{validation.color}") String> textColor,
            Sent<@Min(0) @Max(100) Long> frosted,
            Sent<@Min(0) @Max(100) Long> phoneFrosted) {
        Row columns() {
            return Row.empty()
                    .set("wallpaper", wallpaper, "")
                    .set("phone_wallpaper", phoneWallpaper, "")
                    .set("font", font, USUAL.font)
                    .set("font_size", fontSize, USUAL.fontSize)
                    .set("overlay", overlay, USUAL.overlay)
                    .set("text_color", textColor, "")
                    .set("frosted", frosted, 0L)
                    .set("phone_frosted", phoneFrosted, 0L);
        }
    }

    static Appearance of(Row row) {
        return new Appearance(
                row.text("wallpaper"),
                row.text("phone_wallpaper"),
                row.text("font"),
                row.number("font_size"),
                row.number("overlay"),
                row.text("text_color"),
                row.number("frosted"),
                row.number("phone_frosted"));
    }
}
