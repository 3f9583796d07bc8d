package dev.genkan.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.errors;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.stream.Stream;
import org.example.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PasswordPolicyTest {
    private final Server server = Server.shared(Host.class, Storage.SQLITE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sh0rt!           | Use at least 8 characters.
            quiet-harbour-42 | Add an upper-case letter.
            QUIET-HARBOUR-42 | Add a lower-case letter.
            Quiet-Harbour    | Add a digit.
            QuietHarbour42   | Add a special character, such as ! or -.
            P@ssw0rd1!       | This is one of the commonest passwords. Choose another.
            G3nkan-2026!     | This is too close to the name of this site. Choose another.
            """)
    void eachBrokenRuleHasItsMessage(String password, String message) {
        assertThat(errors(register(server.guest(), "weak", "weak@example.org", password), "password"))
                .containsExactly(message);
    }

    @Test
    void aLongPasswordIsTakenInFullOrRefusedAtItsField() {
        String start = "Aa1-" + "山".repeat(123);

        assertThat(errors(register(server.guest(), "long", "long@example.org", start + "山山"), "password"))
                .containsExactly("Use at most 128 characters.");
        register(server.guest(), "long", "long@example.org", start + "山").expect(201);

        signIn(server.guest(), "long", start + "川").expect(401);
        signIn(server.guest(), "long", start + "山").expect(200);
    }

    @Test
    void theLengthPolicyAsksForNoClasses() {
        PasswordPolicy policy = new StandardPolicy(PasswordProperties.Policy.LENGTH, Stream::empty);

        assertThat(policy.faults("a quiet harbour")).isEmpty();
        assertThat(policy.faults("quiet")).containsExactly("password.length.error");
        assertThat(policy.faults("password")).containsExactly("password.common");
    }

    @ParameterizedTest
    @CsvSource({"Acme Works 1!,true", "@cme-w0rks#2026,true", "Quiet-Acme-Works-42,false", "Quiet-Harbour-42,false"})
    void aSitesOwnWordIsNoPasswordButMayBePartOfOne(String password, boolean refused) {
        PasswordPolicy policy =
                new StandardPolicy(PasswordProperties.Policy.LENGTH, () -> Stream.of("Acme Works", "42", ""));

        assertThat(policy.faults(password)).isEqualTo(refused ? List.of("password.ownWord") : List.of());
    }
}
