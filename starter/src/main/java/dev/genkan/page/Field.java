package dev.genkan.page;

import dev.genkan.validation.Form;
import gg.jte.Content;
import gg.jte.TemplateOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A form field, to adjust and write into a template. */
public final class Field implements Content {
    private final Page page;
    private final Map<String, Object> parameters = new HashMap<>();

    /**
     * One choice of a list.
     *
     * @param value what is sent
     * @param label what is shown
     * @param hint a line under the label, or empty
     */
    public record Option(String value, String label, String hint) {

        /** Choices whose labels are the texts {@code <prefix><value>}; for the empty value, {@code <prefix>any}. */
        public static List<Option> named(Page page, String prefix, String... values) {
            return Stream.of(values)
                    .map(value -> new Option(value, page.text(prefix + (value.isEmpty() ? "any" : value)), ""))
                    .toList();
        }
    }

    Field(Page page, Form<?> form, String name) {
        this.page = page;
        parameters.putAll(Map.of("form", form, "name", name, "id", name, "label", page.text("field." + name)));
    }

    /** An input type, or {@code textarea}, {@code select} or {@code radio}. A password is never sent back. */
    public Field type(String type) {
        return with("type", type);
    }

    /** The choices of a {@code select} or {@code radio}. */
    public Field options(List<Option> options) {
        return with("options", options);
    }

    /** Another label, by its key. */
    public Field label(String key) {
        return with("label", page.text(key));
    }

    /** A line of help, by its key. */
    public Field hint(String key, Object... arguments) {
        return with("hint", page.text(key, arguments));
    }

    /** Another element id, for a page that has the field twice. */
    public Field id(String id) {
        return with("id", id);
    }

    /** What the browser may fill in. */
    public Field autocomplete(String token) {
        return with("autocomplete", token);
    }

    /** Puts the cursor here when the page opens. */
    public Field autofocus() {
        return with("autofocus", true);
    }

    /** Content under the input. */
    public Field below(Content content) {
        return with("below", content);
    }

    @Override
    public void writeTo(TemplateOutput output) {
        page.template("parts/field", parameters).writeTo(output);
    }

    private Field with(String name, Object value) {
        parameters.put(name, value);
        return this;
    }
}
