package dev.genkan.factor;

import dev.genkan.Internal;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import gg.jte.Content;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A factor's section of the profile. An administrator who must set one up is shown these alone. */
@Internal
public interface FactorPanel extends Panel {
    @Override
    default Place place() {
        return Place.PROFILE;
    }

    /** What the second step shows a user with these methods, besides the field for a code. */
    default @Nullable Content prompt(Page page, List<String> methods) {
        return null;
    }
}
