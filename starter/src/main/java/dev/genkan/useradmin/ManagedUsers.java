package dev.genkan.useradmin;

import dev.genkan.account.Account;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.plan.Plans;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.validation.constraints.Size;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds users for the console. */
final class ManagedUsers {
    private static final String FROM = " FROM genkan_user u LEFT JOIN genkan_profile p ON p.user_id = u.id WHERE ";
    private static final String COLUMNS =
            "SELECT u.*, p.display_name, (SELECT string_agg(role_id, ' ') FROM genkan_user_role WHERE user_id = u.id) AS roles";

    private final Database database;
    private final Plans plans;

    record Filter(
            @Size(max = 200) String search,
            @Size(max = 100) @Nullable String role,
            @OneOf({"active", "disabled"}) @Nullable String status) {
        Filter {
            search = Normalise.trim(search);
            role = Normalise.blankToNull(role);
            status = Normalise.blankToNull(status);
        }
    }

    ManagedUsers(Database database, Plans plans) {
        this.database = database;
        this.plans = plans;
    }

    ManagedUser get(String id) {
        return database.sql(COLUMNS + FROM + "u.id = ?")
                .param(id)
                .query(this::read)
                .optional()
                .orElseThrow(Refusal::notFound);
    }

    /** The newest first. */
    Listing<ManagedUser> list(Filter filter, Paging paging) {
        String lowerCase = Database.containing(filter.search().toLowerCase(Locale.ROOT));
        List<Object> parameters = new ArrayList<>(List.of(
                Database.containing(Normalise.key(filter.search())), lowerCase, Database.containing(filter.search())));
        String where =
                "(u.username_key LIKE ? ESCAPE '!' OR u.email_key LIKE ? ESCAPE '!' OR lower(p.display_name) LIKE lower(?) ESCAPE '!')";
        if (filter.role() != null) {
            where += " AND u.id IN (SELECT user_id FROM genkan_user_role WHERE role_id = ?)";
            parameters.add(filter.role());
        }
        if (filter.status() != null) {
            where += " AND u.disabled = ?";
            parameters.add(filter.status().equals("disabled"));
        }
        return paging.of(
                database.sql(COLUMNS + FROM + where + " ORDER BY u.created_at DESC, u.id LIMIT ? OFFSET ?")
                        .params(parameters)
                        .params(paging.limit(), paging.offset())
                        .query(this::read)
                        .list(),
                database.sql("SELECT count(*)" + FROM + where)
                        .params(parameters)
                        .query(Long.class)
                        .single());
    }

    private ManagedUser read(ResultSet row, int index) throws SQLException {
        Account account = Account.read(row, index);
        Plans.Term term = plans.termOf(row);
        List<String> roles =
                Normalise.list(Stream.of(Normalise.trim(row.getString("roles")).split(" "))
                        .sorted()
                        .toList());
        return new ManagedUser(
                account.id(),
                account.username(),
                Normalise.exact(row.getString("display_name")),
                account.email(),
                account.emailVerified(),
                account.disabled(),
                roles,
                term.plan().id(),
                term.until(),
                account.createdAt());
    }
}
