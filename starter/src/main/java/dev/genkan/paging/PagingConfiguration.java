package dev.genkan.paging;

import dev.genkan.Internal;
import dev.genkan.route.Arguments;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.math.BigDecimal;
import java.util.List;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Internal
@Configuration(proxyBeanMethods = false)
public final class PagingConfiguration {

    @Bean
    Arguments genkanPagingArgument() {
        return new Arguments(Paging.class, (parameter, request, response) -> Paging.from(request, parameter));
    }

    @Bean
    GlobalOperationCustomizer genkanPagingDescription() {
        return (operation, handler) -> {
            if (List.of(handler.getMethod().getParameterTypes()).contains(Paging.class)) {
                operation.addParametersItem(
                        new QueryParameter().name("page").schema(new IntegerSchema().minimum(BigDecimal.ONE)));
                operation.addParametersItem(new QueryParameter()
                        .name("limit")
                        .schema(new IntegerSchema().minimum(BigDecimal.ONE).maximum(BigDecimal.valueOf(Paging.MOST))));
            }
            return operation;
        };
    }
}
