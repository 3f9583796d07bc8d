package dev.genkan.validation;

import dev.genkan.Internal;
import dev.genkan.language.Texts;
import dev.genkan.route.Arguments;
import jakarta.validation.Validator;
import java.util.List;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

@Internal
@Configuration(proxyBeanMethods = false)
public final class ValidationConfiguration {

    @Bean
    Violations genkanViolations(ObjectProvider<Validator> validator, Texts texts) {
        return new Violations(SingletonSupplier.of(validator::getObject), texts);
    }

    @Bean
    Forms genkanForms(Violations violations) {
        return new Forms(violations);
    }

    @Bean
    Arguments genkanFormArgument(Forms forms) {
        return new Arguments(Form.class, (parameter, request, response) -> {
            Class<?> type =
                    ResolvableType.forMethodParameter(parameter).getGeneric(0).toClass();
            return forms.take(type, request);
        });
    }

    @Bean
    DescribedRules genkanDescribedRules() {
        return new DescribedRules();
    }

    @Bean
    @SuppressWarnings("unchecked") // The library hands its schemas out raw.
    ParameterCustomizer genkanDescribedChoices() {
        return (described, parameter) -> {
            OneOf choices = parameter.getParameterAnnotation(OneOf.class);
            if (described != null && described.getSchema() != null && choices != null) {
                described.getSchema().setEnum(List.of(choices.value()));
            }
            return described;
        };
    }
}
