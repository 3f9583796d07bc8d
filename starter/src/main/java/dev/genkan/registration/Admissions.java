package dev.genkan.registration;

import dev.genkan.Internal;
import dev.genkan.site.Settings;

/** Whether the site is set up, and who may register. */
@Internal
public final class Admissions {
    private static final String SET_UP = "setup.done";
    private static final String ADMISSION = "registration";

    private final Settings settings;

    Admissions(Settings settings) {
        this.settings = settings;
    }

    public boolean isSetUp() {
        return settings.get(SET_UP).isPresent();
    }

    /** Marks the site as set up; false if somebody else did. */
    public boolean claimSetUp() {
        return settings.claim(SET_UP, "true");
    }

    public Admission current() {
        return settings.get(ADMISSION).map(Admission::valueOf).orElse(Admission.CLOSED);
    }

    public void set(Admission admission) {
        settings.set(ADMISSION, admission.name());
    }
}
