package dev.genkan.hub.card;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.genkan.validation.Normalise;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/**
 * A line of a site's to-do list.
 *
 * @param note the path of the card that it comes from, or empty
 */
public record Todo(
        @NotBlank @Size(max = 500) String text,
        Boolean done,

        @Pattern(regexp = "(/cards/\\d{1,10})?") @JsonInclude(JsonInclude.Include.NON_EMPTY)
        String note) {
    public Todo {
        text = Normalise.trim(text);
        done = Boolean.TRUE.equals(done);
        note = Normalise.trim(note);
    }

    /** As a form sends it: text, "true" if done, and note, with a line break after each. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Todo parse(String lines) {
        String[] parts = (lines + "\n\n").split("\n", -1);
        return new Todo(parts[0], parts[1].equals("true"), parts[2]);
    }

    @Override
    public String toString() {
        return text.replace('\n', ' ') + "\n" + done + "\n" + note;
    }
}
