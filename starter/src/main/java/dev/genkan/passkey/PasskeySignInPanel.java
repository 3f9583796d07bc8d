package dev.genkan.passkey;

import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.signin.SignIns;
import gg.jte.Content;
import java.util.Map;
import org.springframework.core.annotation.Order;

/** The button under the sign-in form. */
@Order(50)
final class PasskeySignInPanel implements Panel {
    private final Origins origins;

    PasskeySignInPanel(Origins origins) {
        this.origins = origins;
    }

    @Override
    public Place place() {
        return Place.SIGN_IN;
    }

    @Override
    public Content render(Page page) {
        return page.template(
                "passkey/signIn",
                Map.of(
                        "origin", origins.find().map(Object::toString).orElse(""),
                        "form", page.form(PasskeySignInRoutes.PasskeyProof.class),
                        "callback", SignIns.destination(page)));
    }
}
