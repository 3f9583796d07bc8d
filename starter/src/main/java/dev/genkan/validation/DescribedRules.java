package dev.genkan.validation;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;

/** Gives the OpenAPI description what it cannot see by itself: the value inside a {@link Sent}, and composed rules. */
final class DescribedRules implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        var resolved = Json.mapper().constructType(type.getType());
        Class<?> raw = resolved.getRawClass();
        if (raw == Sent.class) {
            return context.resolve(new AnnotatedType(resolved.containedTypeOrUnknown(0)).resolveAsRef(true));
        }
        if (raw.isRecord() && raw.isMemberClass() && raw.getName().startsWith("dev.genkan.")) {
            // Many are called Request, and one schema would stand for them all.
            type.name(raw.getEnclosingClass().getSimpleName().replaceFirst("(Routes|Api)$", "") + raw.getSimpleName());
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (schema != null && raw.isRecord()) {
            String reference = schema.get$ref();
            describe(
                    raw,
                    reference == null
                            ? schema
                            : context.getDefinedModels().get(reference.substring(reference.lastIndexOf('/') + 1)));
        }
        return schema;
    }

    private static void describe(Class<?> request, @Nullable Schema<?> model) {
        if (model == null || model.getProperties() == null) {
            return;
        }
        for (RecordComponent component : request.getRecordComponents()) {
            String name = component.getName();
            Schema<?> shared = model.getProperties().get(name);
            if (shared != null && shared.get$ref() == null) {
                FieldRules rules = FieldRules.of(request, name);
                boolean sentTexts = component.getType() == Sent.class
                        && ResolvableType.forType(component.getGenericType())
                                        .getGeneric(0, 0)
                                        .toClass()
                                == String.class;
                model.addProperty(name, sentTexts ? listOfTexts(rules) : withRules(shared, rules));
                if (rules.required()
                        && component.getType() != Sent.class
                        && (model.getRequired() == null || !model.getRequired().contains(name))) {
                    model.addRequiredItem(name);
                }
            }
        }
    }

    // The library takes the rules of a list inside a Sent for those of its entries.
    private static Schema<?> listOfTexts(FieldRules rules) {
        return new io.swagger.v3.oas.models.media.ArraySchema()
                .items(new io.swagger.v3.oas.models.media.StringSchema())
                .minItems(rules.minLength() instanceof Integer least ? least : null)
                .maxItems(rules.maxLength() instanceof Integer most ? most : null);
    }

    private static Schema<?> withRules(Schema<?> shared, FieldRules rules) {
        if (!"string".equals(shared.getType()) && !Set.of("string").equals(shared.getTypes())) {
            return shared;
        }
        // A copy, as all fields of one type may have been given the same schema.
        Schema<String> text = new Schema<String>();
        BeanUtils.copyProperties(shared, text, "default", "example");
        text.setMinLength(
                rules.minLength() instanceof Integer least
                        ? Integer.valueOf(Math.max(least, rules.required() ? 1 : 0))
                        : shared.getMinLength());
        text.setMaxLength(rules.maxLength() instanceof Integer most ? most : shared.getMaxLength());
        text.setPattern(rules.pattern() instanceof String pattern ? "^(?:" + pattern + ")$" : shared.getPattern());
        if (rules.choices() instanceof String[] choices) {
            text.setEnum(List.of(choices));
        }
        return text;
    }
}
