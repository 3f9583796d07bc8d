package dev.genkan.identity;

import dev.genkan.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * A user as Spring Security sees them. The authorities are the permissions, {@code ROLE_<id>} for each role,
 * {@code ROLE_ADMIN} for whoever may open the console, and {@code PLAN_<id>}. Immutable, as requests share it.
 */
@Internal
public final class GenkanAuthentication implements Authentication {
    private static final long serialVersionUID = 1L;

    private final transient CurrentUser user;
    private final transient Credential credential;
    private final transient List<GrantedAuthority> authorities;

    public GenkanAuthentication(CurrentUser user, Credential credential) {
        this.user = user;
        this.credential = credential;
        List<String> names = new ArrayList<>();
        user.permissions().forEach(permission -> names.add(permission.id()));
        user.roles().forEach(role -> names.add("ROLE_" + role));
        if (user.isAdmin()) {
            names.add("ROLE_ADMIN");
        }
        names.add("PLAN_" + user.plan());
        this.authorities = List.copyOf(AuthorityUtils.createAuthorityList(names));
    }

    public static Optional<GenkanAuthentication> current() {
        return SecurityContextHolder.getContext().getAuthentication() instanceof GenkanAuthentication authentication
                ? Optional.of(authentication)
                : Optional.empty();
    }

    public Credential credential() {
        return credential;
    }

    @Override
    public CurrentUser getPrincipal() {
        return user;
    }

    @Override
    public String getName() {
        return user.getName();
    }

    @Override
    public List<GrantedAuthority> getAuthorities() {
        return authorities;
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }

    @Override
    public @Nullable Object getDetails() {
        return null;
    }

    @Override
    public boolean isAuthenticated() {
        return true;
    }

    @Override
    public void setAuthenticated(boolean authenticated) {
        throw new IllegalArgumentException("A Genkan authentication cannot be changed");
    }
}
