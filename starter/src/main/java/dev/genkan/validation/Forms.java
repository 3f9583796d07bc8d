package dev.genkan.validation;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;

/** Keeps the forms of a request, for a page that shows more of them than the one that was posted. */
@Internal
public final class Forms {

    private final Violations violations;

    Forms(Violations violations) {
        this.violations = violations;
    }

    /** The form that the controller took, or else an empty one. */
    @SuppressWarnings("unchecked") // It is kept under the name of its type.
    public <T> Form<T> of(Class<T> type, HttpServletRequest request) {
        return request.getAttribute(attribute(type)) instanceof Form<?> taken
                ? (Form<T>) taken
                : new Form<>(type, violations, Map.of());
    }

    Form<?> take(Class<?> type, HttpServletRequest request) {
        Form<?> form = new Form<>(type, violations, request.getParameterMap());
        request.setAttribute(attribute(type), form);
        return form;
    }

    private static String attribute(Class<?> type) {
        return Form.class.getName() + "." + type.getName();
    }
}
