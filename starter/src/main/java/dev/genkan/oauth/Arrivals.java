package dev.genkan.oauth;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.account.Usernames;
import dev.genkan.registration.Invitations;
import dev.genkan.storage.Database;
import java.util.List;

/** Finds the account of a person whom a provider has identified, or makes one. */
final class Arrivals {
    private final Database database;
    private final IdentityRows rows;
    private final Identities identities;
    private final Accounts accounts;
    private final Invitations invitations;

    Arrivals(Database database, IdentityRows rows, Identities identities, Accounts accounts, Invitations invitations) {
        this.database = database;
        this.rows = rows;
        this.identities = identities;
        this.accounts = accounts;
        this.invitations = invitations;
    }

    Login accountOf(ConfiguredProvider provider, RemoteUser remote, String invitation) {
        return database.write(() -> {
            List<String> owners = rows.owners(provider.id(), provider.realm(), remote.subjects());
            if (owners.isEmpty()) {
                return login(register(provider, remote, invitation));
            }
            String owner = owners.get(0);
            // Asked again under the lock, or storing would bring back an identity that is just being taken away.
            accounts.lock(owner);
            if (!rows.owners(provider.id(), provider.realm(), remote.subjects()).contains(owner)) {
                throw Failure.ACCOUNT_UNUSABLE.refusal();
            }
            rows.store(owner, provider.id(), provider.realm(), remote);
            return login(owner);
        });
    }

    private String register(ConfiguredProvider provider, RemoteUser remote, String invitation) {

        /* Before the address, so that a site which admits nobody does not tell who its users are either. */
        invitations.admit(invitation);
        if (!remote.email().isEmpty() && accounts.findByLogin(remote.email()).isPresent()) {
            throw Failure.EMAIL_IN_USE.refusal();
        }

        /* An unverified address is not kept: its real owner could be mailed into an account that a stranger opens. */
        Account account = accounts.createVerified(
                Usernames.suggest(accounts, remote.username(), remote.name(), remote.email()),
                remote.emailVerified() ? remote.email() : null);
        identities.claim(account.id(), provider.id(), provider.realm(), remote);
        if (!remote.name().isEmpty()) {
            accounts.setDisplayName(account.id(), remote.name());
        }
        return account.id();
    }

    private Login login(String userId) {
        return accounts.login(userId).orElseThrow(Failure.ACCOUNT_UNUSABLE::refusal);
    }
}
