package dev.genkan.oauth;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A person as a provider describes them. Whatever it does not tell is the empty text.
 *
 * @param subjects the ids that the provider never gives to anyone else, the most lasting first
 * @param username a suggestion for a new account's username
 * @param name their full name
 * @param email their address
 * @param emailVerified whether the provider vouches that the address is theirs
 */
public record RemoteUser(List<String> subjects, String username, String name, String email, boolean emailVerified) {
    private static final Pattern SUBJECT = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,255}");
    private static final Pattern ADDRESS = Pattern.compile("(?=.{3,254}$)[^@\\p{Z}\\p{C}]+@[^@\\p{Z}\\p{C}]+");
    private static final int LONGEST_NAME = 100;

    /** Drops empty subjects and a malformed address. With no subject left, a {@link ProviderFailure}. */
    public RemoteUser {
        subjects = subjects.stream()
                .filter(subject -> !subject.isBlank())
                .distinct()
                .toList();
        if (subjects.isEmpty() || !subjects.stream().allMatch(SUBJECT.asMatchPredicate())) {
            throw ProviderFailure.refused("The answer has no usable id of the user");
        }
        username = plain(username);
        name = plain(name);
        email = ADDRESS.matcher(email.strip()).matches() ? email.strip() : "";
        emailVerified = emailVerified && !email.isEmpty();
    }

    /** The person whose ids are these members of the answer. Numbers count as their digits. */
    public static RemoteUser of(JsonNode answer, String... subjectMembers) {
        List<String> subjects = Stream.of(subjectMembers)
                .map(member -> ProviderClient.text(answer, member))
                .toList();
        return new RemoteUser(subjects, "", "", "", false);
    }

    /** The same person with these names. */
    public RemoteUser named(String username, String name) {
        return new RemoteUser(subjects, username, name, email, emailVerified);
    }

    /** The same person with this address. */
    public RemoteUser withEmail(String email, boolean verified) {
        return new RemoteUser(subjects, username, name, email, verified);
    }

    /** What lets a user recognise which of their accounts this is. */
    String label() {
        return Stream.of(username, email, name)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String plain(String text) {
        String cut = text.substring(0, Math.min(text.length(), LONGEST_NAME));
        return cut.replaceAll("[\\p{Cc}\\p{Cs}]", "").strip();
    }
}
