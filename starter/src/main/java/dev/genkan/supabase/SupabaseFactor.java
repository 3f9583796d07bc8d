package dev.genkan.supabase;

import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;
import dev.genkan.signin.SecondStep;
import org.springframework.http.HttpStatus;

/** A second factor at Supabase, as last seen. Genkan cannot ask for it, so no provider or mailed link gets past it. */
final class SupabaseFactor implements SecondStep {
    private final Project project;
    private final Links links;

    SupabaseFactor(Project project, Links links) {
        this.project = project;
        this.links = links;
    }

    @Override
    public void holdIfEnrolled(Login login, String provider, boolean remembered, String callbackUrl) {
        if (isEnrolled(login.account().id())) {
            throw Refusal.of(HttpStatus.FORBIDDEN, "SUPABASE_SECOND_FACTOR");
        }
    }

    @Override
    public boolean isEnrolled(String userId) {
        return project.enabled()
                && links.ofUser(userId).filter(Links.Link::hasFactor).isPresent();
    }
}
