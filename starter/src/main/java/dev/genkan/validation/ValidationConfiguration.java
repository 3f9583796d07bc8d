package dev.genkan.validation;

import dev.genkan.Internal;
import dev.genkan.language.Texts;
import dev.genkan.route.Arguments;
import jakarta.validation.Validator;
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
}
