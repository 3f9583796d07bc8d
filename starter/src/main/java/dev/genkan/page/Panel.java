package dev.genkan.page;

import gg.jte.Content;
import org.jspecify.annotations.Nullable;

/**
 * A section that a feature adds to one of the starter's pages. Declare one as a bean; {@code @Order} places it. Its
 * forms come from {@link Page#form}, so that one which was refused is shown again with its errors.
 */
public interface Panel {

    /** The pages that are made of panels. */
    enum Place {
        /** {@code /profile}. */
        PROFILE,
        /** The console's settings. */
        SETTINGS,
        /** The console's first page. */
        DASHBOARD,
        /** Under the registration form, or in its place when passwords are off. */
        REGISTER,
        /** Under the sign-in form. */
        SIGN_IN
    }

    /** The page that it is on. */
    Place place();

    /** What to show this visitor; null for nothing. */
    @Nullable
    Content render(Page page);
}
