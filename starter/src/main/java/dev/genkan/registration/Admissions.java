package dev.genkan.registration;

import dev.genkan.site.Settings;

/** Whether the site is set up, and who may register. */
public final class Admissions {
    private static final String SET_UP = "setup.done";
    private static final String ADMISSION = "registration";

    private final Settings settings;

    Admissions(Settings settings) {
        this.settings = settings;
    }

    /** Whether the first administrator has been made. Until then, the set-up page is open. */
    public boolean isSetUp() {
        return settings.get(SET_UP).isPresent();
    }

    /** Marks the site as set up; false if somebody else did. Make a super-admin in the same transaction. */
    public boolean claimSetUp() {
        return settings.claim(SET_UP, "true");
    }

    /** Who may register now. */
    public Admission current() {
        return settings.get(ADMISSION).map(Admission::valueOf).orElse(Admission.CLOSED);
    }

    /** Sets who may register. */
    public void set(Admission admission) {
        settings.set(ADMISSION, admission.name());
    }
}
