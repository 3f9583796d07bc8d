package dev.genkan.supabase;

import tools.jackson.databind.JsonNode;

/**
 * A user as Supabase describes them. Their {@code user_metadata} is left out, as they can write it themselves.
 *
 * @param email empty for none
 * @param confirmed says nothing in a project that confirms every address by itself
 */
record SupabaseUser(String subject, String email, boolean confirmed, boolean hasFactor) {
    static SupabaseUser read(JsonNode user) {
        String subject = user.path("id").stringValue("");
        if (subject.isEmpty()) {
            throw SupabaseApi.unavailable("an answer names no user");
        }
        return new SupabaseUser(
                subject,
                user.path("email").stringValue(""),
                user.hasNonNull("email_confirmed_at"),
                user.path("factors")
                        .valueStream()
                        .anyMatch(
                                factor -> factor.path("status").stringValue("").equals("verified")));
    }
}
