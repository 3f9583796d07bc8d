package dev.genkan.hub.directory;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells members by mail what staff have decided. Without a mail server they have their dashboard. */
@Component
public class MemberMail {
    public void tell(@Nullable String userId, String decision, String itemName, String reason, String path) {}
}
