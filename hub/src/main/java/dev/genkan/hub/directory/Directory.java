package dev.genkan.hub.directory;

import dev.genkan.problem.Refusal;
import dev.genkan.site.Settings;
import dev.genkan.storage.Database;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Whether the directory is open, what the administrator tells its members, and the one way to change it. */
@Component
public class Directory {
    static final String ENABLED = "directory.enabled";
    static final String CONTACT = "directory.support-contact";
    static final String PAYMENT = "directory.payment-instructions";

    private final Settings settings;
    private final Database database;

    Directory(Settings settings, Database database) {
        this.settings = settings;
        this.database = database;
    }

    public boolean isOpen() {
        return settings.get(ENABLED).map(Boolean::valueOf).orElse(true);
    }

    public void requireOpen() {
        if (!isOpen()) {
            throw Refusal.notFound();
        }
    }

    /** An e-mail address, or empty. */
    public String supportContact() {
        return settings.get(CONTACT).orElse("");
    }

    public String paymentInstructions() {
        return settings.get(PAYMENT).orElse("");
    }

    /** Runs the work in one transaction, while no other change to the directory runs on any node. */
    public <T> T change(Supplier<T> work) {
        return database.writeInTurn("directory", () -> {
            database.update("UPDATE hub_directory SET changes = changes + 1");
            return work.get();
        });
    }

    public void change(Runnable work) {
        change(() -> {
            work.run();
            return true;
        });
    }
}
