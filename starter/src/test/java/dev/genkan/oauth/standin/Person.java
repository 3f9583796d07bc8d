package dev.genkan.oauth.standin;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Someone with an account at a stand-in. Each provider makes its own kind of id from the number. */
public record Person(long number, String name, @Nullable String email, boolean verified) {
    private static final AtomicLong NUMBERS = new AtomicLong(5_000_000_000L);

    /** A new one with a verified address, and a name that only UTF-8 carries. */
    public static Person next() {
        long number = NUMBERS.incrementAndGet();
        return new Person(number, "小艾 🌸 <b>", "p" + number + "@gmail.com", true);
    }

    public Person withEmail(@Nullable String address, boolean checked) {
        return new Person(number, name, address, checked);
    }
}
