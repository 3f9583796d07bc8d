package dev.genkan.supabase;

import tools.jackson.databind.JsonNode;

/** A session at Supabase. */
record Grant(String accessToken, String refreshToken, SupabaseUser user) {
    static Grant read(JsonNode answer) {
        String accessToken = answer.path("access_token").stringValue("");
        String refreshToken = answer.path("refresh_token").stringValue("");
        if (!accessToken.matches("\\p{Graph}+") || refreshToken.isEmpty()) {
            throw SupabaseApi.unavailable("an answer lacks its tokens");
        }
        return new Grant(accessToken, refreshToken, SupabaseUser.read(answer.path("user")));
    }

    @Override
    public String toString() {
        return "grant for " + user.subject();
    }
}
