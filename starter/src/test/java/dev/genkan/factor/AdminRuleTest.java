package dev.genkan.factor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.me;
import static org.example.host.Visits.program;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.token;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Page;
import dev.genkan.account.AccountRescued;
import dev.genkan.account.Accounts;
import dev.genkan.identity.CurrentUser;
import dev.genkan.role.Roles;
import dev.genkan.session.Sessions;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Chromium;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.example.host.App;
import org.example.host.Events;
import org.example.host.Host;
import org.junit.jupiter.api.Test;

class AdminRuleTest {
    private static final String RULE = "/api/admin/settings/second-factor";
    private static final List<String> GUARDED =
            List.of("/api/reports", "/api/people", "/api/figures", "/api/admin/audit", RULE);

    @Test
    void theConsoleRequiresItFromTheNextRequestOn() {
        try (Server server = Server.start(Host.class, List.of())) {
            Client root = server.admin();
            Client other = server.newUser();
            Client plain = server.newUser();
            server.bean(Roles.class).assign(other.id(), List.of(CurrentUser.SUPER_ADMIN));
            Client program = program(server, other, "write");
            GUARDED.forEach(path ->
                    List.of(other, program).forEach(client -> client.get(path).expect(200)));

            assertThat(require(root, true).expect(409).code()).isEqualTo("NO_SECOND_FACTOR");
            App.setUp(server, root);
            root.put(RULE, Map.of("requiredForAdmins", true)).expect(403);
            root.put(RULE, confirmed(Map.of())).expect(400);
            require(program(server, root, "write"), true).expect(403);
            require(plain, true).expect(403);
            Page page = Chromium.open(root, 1200, 900);
            page.navigate("/admin/settings");
            page.click("#second-factor summary");
            page.fill("#confirm-second-factor", Server.PASSWORD);
            Chromium.press(page, "Require it");
            assertThat(page.locator("#second-factor .badge")).hasText("Required");
            Chromium.look(page, "factor-settings");

            for (Client held : List.of(other, program, signedIn(server, other))) {
                GUARDED.forEach(path ->
                        assertThat(held.get(path).expect(403).code()).isEqualTo("SECOND_FACTOR_SETUP_REQUIRED"));
            }
            require(other, false).expect(403);
            assertThat(me(other).get("permissions")).isEmpty();
            assertThat(other.get("/api/user/factors").json().get("required").asBoolean())
                    .isTrue();
            assertThat(plain.get("/api/reports").code()).isEqualTo("FORBIDDEN");
            assertThatThrownBy(() -> requireNonNull(server.bean(Sessions.class).verify(token(other)))
                            .getPrincipal()
                            .ownerId())
                    .hasMessage("SECOND_FACTOR_SETUP_REQUIRED");

            App.setUp(server, other);
            GUARDED.forEach(path ->
                    List.of(other, program).forEach(client -> client.get(path).expect(200)));
            assertThat(other.delete("/api/user/totp", confirmed(Map.of()))
                            .expect(409)
                            .code())
                    .isEqualTo("LAST_SECOND_FACTOR");
            App.halfway(server, other);

            server.bean(Events.class)
                    .publish(new AccountRescued(server.bean(Accounts.class).get(other.id())));
            program.get("/api/reports").expect(403);
            require(root, false).expect(200);
            program.get("/api/reports").expect(200);
            assertThat(root.get("/api/admin/audit?kind=admin").items("detail"))
                    .containsExactly("required for administrators: false", "required for administrators: true");
        }
    }

    @Test
    void underThePropertyTheFirstAdministratorIsLedToSetUpAnApp() throws IOException, ReaderException {
        try (Server server = Server.start(Host.class, List.of("GENKAN_SECOND_FACTOR_REQUIRED_FOR_ADMINS=true"))) {
            Client root = server.admin();
            Page page = Chromium.open(root, 1200, 900);
            page.navigate("/admin");
            assertThat(page.locator("h1")).hasText("Set up a second factor");
            Chromium.look(page, "factor-required");

            page.getByText("Set up an app").click();
            page.fill("#confirmPassword", Server.PASSWORD);
            Chromium.look(page, "factor-confirm");
            Chromium.press(page, "Continue");
            String uri = scan(page.locator(".qr-code").screenshot());
            assertThat(uri).matches("otpauth://totp/Genkan:root\\?secret=[A-Z2-7]{32}&issuer=Genkan");
            App app = new App(uri.replaceAll(".*secret=|&.*", ""), List.of(), server.clock());
            page.fill("#code", app.wrongCode());
            Chromium.press(page, "Turn on");
            assertThat(page.locator("#code-help")).containsText("not the code");
            assertThat(page.locator(".typed-key code").innerText().replace(" ", ""))
                    .isEqualTo(app.secret());
            Chromium.look(page, "factor-scan");
            page.fill("#code", app.code(0));
            Chromium.press(page, "Turn on");
            page.locator(".secret code").waitFor();
            Chromium.look(page, "factor-codes");
            assertThat(page.locator(".secret code").innerText().lines()).hasSize(10);
            assertThat(require(root, false).expect(409).code()).isEqualTo("SECOND_FACTOR_RULE_FIXED");

            page.context().clearCookies();
            page.navigate("/admin");
            page.fill("#login", "root");
            page.fill("#password", Server.PASSWORD);
            Chromium.press(page, "Sign in");
            page.fill("#code", app.code(1));
            Chromium.look(page, "factor-step");
            Chromium.press(page, "Continue");
            assertThat(page.locator("h1")).hasText("Dashboard");
        }
    }

    private static Answer require(Client client, boolean required) {
        return client.put(RULE, confirmed(Map.of("requiredForAdmins", required)));
    }

    private static String scan(byte[] screenshot) throws IOException, ReaderException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(screenshot));
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, image.getHeight(), pixels))))
                .getText();
    }
}
