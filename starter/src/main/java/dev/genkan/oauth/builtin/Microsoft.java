package dev.genkan.oauth.builtin;

import static dev.genkan.oauth.ProviderClient.text;

import dev.genkan.oauth.Grant;
import dev.genkan.oauth.Provider;
import dev.genkan.oauth.ProviderClient;
import dev.genkan.oauth.ProviderFailure;
import dev.genkan.oauth.ProviderSetting;
import dev.genkan.oauth.RemoteUser;
import java.util.List;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import tools.jackson.databind.JsonNode;

final class Microsoft implements Provider {
    private static final String LOGIN = "https://login.microsoftonline.com";
    private static final String PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";
    private static final ProviderSetting TENANT = ProviderSetting.optional(
            "tenant", "common|organizations|consumers|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    @Override
    public String id() {
        return "microsoft";
    }

    @Override
    public String name() {
        return "Microsoft";
    }

    @Override
    public List<ProviderSetting> settings() {
        return List.of(ProviderSetting.CLIENT_ID, ProviderSetting.CLIENT_SECRET, TENANT);
    }

    /** No discovery: for several tenants it names an issuer that no token has. */
    @Override
    public ClientRegistration.Builder describe(ProviderClient client) {
        String base = client.loginUrl(LOGIN) + "/" + tenant(client);
        return client.endpoints(base + "/oauth2/v2.0/authorize", base + "/oauth2/v2.0/token")
                .jwkSetUri(base + "/discovery/v2.0/keys")
                .scope("openid", "profile", "email");
    }

    @Override
    public RemoteUser identify(Grant grant) {
        JsonNode claims = grant.idToken(token -> grant.client().loginUrl(LOGIN) + "/" + text(token, "tid") + "/v2.0");
        String home = text(claims, "tid");
        if (home.isEmpty() || text(claims, "oid").isEmpty()) {
            throw ProviderFailure.refused("The ID token lacks tid or oid");
        }
        if (!admits(tenant(grant.client()), home)) {
            throw ProviderFailure.notAMember("The account is in the tenant " + home);
        }
        /* Without this claim, the address is whatever a tenant's administrator typed. */
        boolean verified = List.of("true", "1").contains(text(claims, "xms_edov"));
        return new RemoteUser(
                List.of(home + ":" + text(claims, "oid")), "", text(claims, "name"), text(claims, "email"), verified);
    }

    private static String tenant(ProviderClient client) {
        return client.setting(TENANT.name(), "common");
    }

    private static boolean admits(String tenant, String home) {
        return switch (tenant) {
            case "common" -> true;
            case "consumers" -> home.equals(PERSONAL_ACCOUNTS);
            case "organizations" -> !home.equals(PERSONAL_ACCOUNTS);
            default -> home.equalsIgnoreCase(tenant);
        };
    }
}
