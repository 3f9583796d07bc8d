package dev.genkan.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.genkan.account.Accounts;
import dev.genkan.language.Language;
import dev.genkan.language.Message;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Inbox;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.example.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private static final Inbox INBOX = new Inbox();

    private static List<Server> nodes;
    private static Server server;

    @BeforeAll
    static void start() {
        List<String> settings = new ArrayList<>(Storage.POSTGRESQL.fresh());
        settings.addAll(INBOX.settings("GENKAN_MAIL_FROM=hub@example.org"));
        nodes = List.of(Server.start(Host.class, settings), Server.start(Host.class, settings));
        server = nodes.get(0);
    }

    @AfterAll
    static void stop() {
        nodes.forEach(Server::close);
        INBOX.close();
    }

    @Test
    void twoNodesSendEachMailOnce() {
        server.bean(Database.class)
                .write(() -> IntStream.range(0, 30).forEach(number -> send("many@example.org", "Number " + number)));

        awaitEmptyOutbox();

        assertThat(INBOX.all("many@example.org"))
                .map(ReceivedMail::subject)
                .hasSize(30)
                .doesNotHaveDuplicates();
    }

    @Test
    void anOutageLosesNothingAndWaitingMailIsEncrypted() {
        INBOX.close();
        send("patient@example.org", "A secret word");
        await().until(() -> server.bean(Outbox.class).failure().isPresent());
        assertThat(server.bean(Database.class)
                        .sql("SELECT * FROM genkan_mail")
                        .query()
                        .singleRow()
                        .toString())
                .contains("ConnectException")
                .doesNotContain("secret word", "patient");

        INBOX.reopen();
        pass(Duration.ofMinutes(1));

        awaitEmptyOutbox();
        assertThat(INBOX.all("patient@example.org")).hasSize(1);
    }

    @Test
    void theMailOfANodeThatDiedIsTakenOver() {
        Outbox outbox = server.bean(Outbox.class);
        Letter letter = server.bean(Composer.class)
                .compose("orphan@example.org", Language.ENGLISH, Mail.of(Message.literal("Left")));
        server.bean(Database.class).write(() -> {
            outbox.add(letter);
            assertThat(outbox.take(letter.id())).isPresent();
        });
        assertThat(outbox.take(letter.id())).isEmpty();

        pass(Duration.ofMinutes(16));

        assertThat(INBOX.next("orphan@example.org", "Left").header("Message-ID"))
                .isEqualTo("<" + letter.id() + "@example.org>");
    }

    @Test
    void anUnreadableMailHoldsUpNoOtherAndIsGivenUpAfterAWeek() {
        Outbox outbox = server.bean(Outbox.class);
        server.bean(Database.class)
                .update(
                        "INSERT INTO genkan_mail (id, content, created_at, due_at) VALUES ('x', 'x', ?, 0)",
                        server.clock().millis());
        send("next@example.org", "Next");
        INBOX.next("next@example.org", "Next");
        await().until(() -> outbox.waiting() == 1 && outbox.failure().orElse("").contains("AUTH_SECRET"));
        outbox.giveUpOld();
        assertThat(outbox.waiting()).isOne();

        pass(Duration.ofDays(8));
        outbox.giveUpOld();

        assertThat(outbox.waiting()).isZero();
    }

    @Test
    void aTransactionThatFailsSendsNothing() {
        Runnable failing = () -> {
            send("never@example.org", "Undone");
            throw new IllegalStateException();
        };

        assertThatThrownBy(() -> server.bean(Database.class).write(failing)).isInstanceOf(IllegalStateException.class);

        awaitEmptyOutbox();
        assertThat(INBOX.all("never@example.org")).isEmpty();
    }

    @Test
    void textStaysTextInHeadersAndBodies() {
        String typed = "豆腐 <a href=\"x\">&amp;</a>\r\nBcc: other@example.org";
        send("text@example.org", typed);

        ReceivedMail mail = INBOX.next("text@example.org", "豆腐");

        assertThat(mail.subject()).isEqualTo(typed.replace("\r\n", " "));
        assertThat(mail.text()).startsWith(typed);
        assertThat(mail.html().select("a")).isEmpty();
        assertThat(mail.html().expectFirst("h1").text()).isEqualTo(mail.subject());
        assertThat(mail.header("Bcc")).isEmpty();
        assertThat(mail.header("From")).isEqualTo("Genkan <hub@example.org>");
    }

    @Test
    void aUserIsWrittenToInTheirLanguageAndDirection() {
        Accounts accounts = server.bean(Accounts.class);
        String id = accounts.create("reader", "reader@example.org", null).id();
        accounts.setLanguage(id, Language.ARABIC);

        server.bean(Mails.class).send(accounts.get(id), Message.of("test.greeting"), Message.of("test.greeting"));

        ReceivedMail mail = INBOX.next("reader@example.org", "مرحبا");
        assertThat(mail.html().expectFirst("div").attr("dir")).isEqualTo("rtl");
        assertThat(mail.text()).startsWith(Character.toString(0x200F) + "مرحبا");
    }

    @Test
    void onlyOnePlainAddressIsAccepted() {
        assertThat(List.of(
                        "",
                        "plain",
                        "@example.org",
                        "a@",
                        "a@example.org,b@example.org",
                        "<a@example.org>",
                        "group:a@example.org;",
                        "čaj@example.org",
                        "a\r\n@example.org"))
                .allSatisfy(address ->
                        assertThat(send(address, "Refused")).as(address).isFalse());
        assertThat(MailAddresses.parse("a@straße.example").orElseThrow().getAddress())
                .isEqualTo("a@xn--strae-oqa.example");
    }

    @Test
    void pausesDoubleUpToTenMinutes() {
        assertThat(List.of(1, 2, 3, 8, 1000))
                .map(attempt -> Courier.pauseAfter(attempt).toSeconds())
                .containsExactly(5L, 10L, 20L, 600L, 600L);
    }

    private static boolean send(String to, String text) {
        return server.bean(Mails.class)
                .send(to, Language.ENGLISH, Mail.of(Message.literal(text), Message.literal(text)));
    }

    private static void pass(Duration time) {
        nodes.forEach(node -> node.clock().advance(time));
        nodes.forEach(node -> node.bean(Courier.class).wake());
    }

    private static void awaitEmptyOutbox() {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> server.bean(Outbox.class).waiting() == 0);
    }
}
