package dev.genkan.factor;

import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.RightsHold;
import dev.genkan.identity.SessionCache;
import dev.genkan.site.Settings;

/** Whether administrators must have a second factor. */
final class AdminRule implements RightsHold {
    private static final String SETTING = "second-factor.required-for-admins";

    private final FactorProperties properties;
    private final Settings settings;
    private final SessionCache sessions;
    private final Enrolments enrolments;

    AdminRule(FactorProperties properties, Settings settings, SessionCache sessions, Enrolments enrolments) {
        this.properties = properties;
        this.settings = settings;
        this.sessions = sessions;
        this.enrolments = enrolments;
    }

    boolean isFixed() {
        return properties.requiredForAdmins();
    }

    boolean isOn() {
        return isFixed() || settings.get(SETTING).isPresent();
    }

    void set(boolean on) {
        settings.set(SETTING, on ? "true" : null);
        sessions.invalidateAll();
    }

    boolean binds(CurrentUser.Rights rights) {
        return (rights.admin() || rights.superAdmin()) && isOn();
    }

    @Override
    public boolean holds(String userId, CurrentUser.Rights rights) {
        return binds(rights) && !enrolments.any(userId);
    }
}
