package dev.genkan.supabase;

import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.session.SessionBackend;
import dev.genkan.signin.AuthError;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** Keeps a session and its half at Supabase in step. Only Supabase's "no" ends one, never its silence. */
final class SupabaseSessions implements SessionBackend {
    private static final Logger LOG = LoggerFactory.getLogger(SupabaseSessions.class);

    private final Project project;
    private final SupabaseApi api;
    private final Grants grants;
    private final Links links;
    private final RateLimits limits;

    SupabaseSessions(Project project, SupabaseApi api, Grants grants, Links links, RateLimits limits) {
        this.project = project;
        this.api = api;
        this.grants = grants;
        this.links = links;
        this.limits = limits;
    }

    @Override
    public void opened(String userId, String sessionId, String provider) {
        if (isOurs(provider) && !grants.adopt(userId, sessionId)) {
            GenkanAuthentication.current()
                    .ifPresent(before -> grants.move(userId, before.credential().id(), sessionId));
        }
    }

    @Override
    public boolean upholds(String sessionId, String provider) {
        try {
            return !isOurs(provider)
                    || grants.ofSession(sessionId)
                            .filter(kept -> !kept.due() || renew(kept))
                            .isPresent();
        } catch (Refusal outage) {
            return true;
        }
    }

    @Override
    public boolean refresh(String sessionId, String provider) {
        if (!isOurs(provider)) {
            return true;
        }
        // All users share this server's allowance at Supabase.
        limits.check("auth", sessionId);
        try {
            return grants.ofSession(sessionId).filter(this::renew).isPresent();
        } catch (Refusal outage) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, AuthError.SESSION_REFRESH_FAILED.name(), outage.detail());
        }
    }

    @Override
    public void signedOut(String userId, String sessionId, boolean everywhere) {
        if (!project.enabled()) {
            return;
        }
        grants.ofSession(sessionId)
                .or(() -> everywhere ? grants.newestOf(userId) : Optional.empty())
                .ifPresent(kept -> {
                    if (everywhere) {
                        grants.deleteAllOf(userId);
                    } else {
                        grants.delete(kept);
                    }
                    try {
                        signOut(kept, everywhere);
                    } catch (Denial | Refusal e) {
                        LOG.info("A sign-out did not reach Supabase: {}", e.getMessage());
                    }
                });
    }

    private void signOut(Grants.Kept kept, boolean everywhere) throws Denial {
        try {
            api.signOut(kept.accessToken(), everywhere);
        } catch (Denial expired) {
            api.signOut(api.refresh(kept.refreshToken()).accessToken(), everywhere);
        }
    }

    private boolean renew(Grants.Kept kept) {
        Grants.Kept claimed = grants.claim(kept).orElse(null);
        if (claimed == null) {
            // Another request is at it, and ends the session if it must.
            return true;
        }
        try {
            Grant grant = api.refresh(claimed.refreshToken());
            grants.replace(claimed, grant);
            links.note(grant.user());
            return true;
        } catch (Denial ended) {
            grants.delete(claimed);
            return false;
        } catch (Refusal outage) {
            grants.postpone(claimed);
            throw outage;
        }
    }

    private boolean isOurs(String provider) {
        return project.enabled() && provider.equals(Project.PROVIDER);
    }
}
