package dev.genkan.validation;

import dev.genkan.Internal;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.View;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a visitor typed into a form, bound for a request record. Take it as a controller argument, show it with
 * {@code page.field(form, name)}, and {@link #submit} it on POST. It obeys the rules that the JSON route obeys.
 *
 * @param <T> the request record
 */
public final class Form<T> {

    private final Class<T> type;
    private final Violations violations;
    private final Map<String, List<String>> typed = new HashMap<>();
    private @Nullable Refusal refusal;

    Form(Class<T> type, Violations violations, Map<String, String[]> parameters) {
        this.type = type;
        this.violations = violations;
        // Browsers send every line break as CR LF, whatever was typed.
        parameters.forEach((name, values) -> typed.put(
                name,
                Stream.of(values).map(value -> value.replace("\r\n", "\n")).toList()));
    }

    /**
     * Validates what was typed and runs the action on it. If a rule is broken or the action throws a {@link Refusal},
     * the form keeps the errors and what was typed, and the page is shown again with the refusal's status.
     *
     * @param action ends in a redirect or a page of its own
     * @param again the page that shows this form
     */
    public View submit(Function<T, View> action, Supplier<View> again) {
        try {
            return action.apply(valid());
        } catch (Refusal refused) {
            if (refused.page().isPresent() || refused.status() == HttpStatus.NOT_FOUND) {
                throw refused;
            }
            refusal = refused;
            View page = again.get();
            return (model, request, response) -> {
                refused.applyTo(response);
                page.render(model, request, response);
            };
        }
    }

    /** The same for an action that always leads to one place, such as a redirect. */
    public View submit(Consumer<T> action, View next, Supplier<View> again) {
        return submit(
                request -> {
                    action.accept(request);
                    return next;
                },
                again);
    }

    /** The request record; a {@link Refusal} if what was typed breaks a rule. */
    public T valid() {
        Map<String, @Nullable Object> fields = new HashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            ResolvableType fieldType = ResolvableType.forType(component.getGenericType());
            boolean optional = fieldType.toClass() == Sent.class;
            if (!optional || typed.containsKey(component.getName())) {
                fields.put(
                        component.getName(),
                        read(component.getName(), (optional ? fieldType.getGeneric(0) : fieldType).toClass()));
            }
        }
        try {
            T request = JsonMapper.shared().convertValue(fields, type);
            violations.check(request);
            return request;
        } catch (JacksonException e) {
            throw Violations.refusal(e);
        }
    }

    /** Fills a field in, unless the visitor has sent it. A collection fills a field that has many values. */
    public Form<T> prefill(String field, @Nullable Object value) {
        if (value != null) {
            Collection<?> values = value instanceof Collection<?> many ? many : List.of(value);
            typed.putIfAbsent(field, values.stream().map(String::valueOf).toList());
        }
        return this;
    }

    /** What stands in a field, or the empty text. Of several values, the last. */
    public String value(String field) {
        List<String> values = values(field);
        return values.isEmpty() ? "" : values.get(values.size() - 1);
    }

    /** All values of a field. */
    public List<String> values(String field) {
        return typed.getOrDefault(field, List.of());
    }

    /** Whether a checkbox is ticked. */
    public boolean checked(String field) {
        return value(field).equals("true") || value(field).equals("on");
    }

    /** The errors beside a field. */
    public List<Message> errors(String field) {
        return refusal == null ? List.of() : refusal.errors().getOrDefault(field, List.of());
    }

    /** Why the form was refused, if it was. */
    public @Nullable Refusal refusal() {
        return refusal;
    }

    /** The rules of a field that a browser can check. */
    @Internal
    public FieldRules rules(String field) {
        return FieldRules.of(type, field);
    }

    private @Nullable Object read(String field, Class<?> fieldType) {
        if (Collection.class.isAssignableFrom(fieldType)) {
            // A form says "none" with one empty value, as it would otherwise leave the field out.
            return values(field).stream().filter(value -> !value.isEmpty()).toList();
        }
        if (fieldType == Boolean.class || fieldType == boolean.class) {
            return checked(field);
        }
        if (fieldType == String.class) {
            return typed.containsKey(field) ? value(field) : null;
        }
        return Normalise.blankToNull(value(field));
    }
}
