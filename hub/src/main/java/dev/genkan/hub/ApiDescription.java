package dev.genkan.hub;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.site.Site;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** What the OpenAPI description says of all routes: how to sign in, and what a refusal looks like. */
@Component
class ApiDescription implements OpenApiCustomizer {
    private final Site site;

    ApiDescription(Site site) {
        this.site = site;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("Genkan")
                .version(requireNonNullElse(Hub.class.getPackage().getImplementationVersion(), "development")));
        api.servers(List.of(new Server().url(site.url(""))));
        api.schemaRequirement(
                "token",
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("An API token, or a session's token"));
        // The second is for the public routes.
        api.security(List.of(new SecurityRequirement().addList("token"), new SecurityRequirement()));
        var problem = new ObjectSchema()
                .addProperty("status", new IntegerSchema())
                .addProperty("code", new StringSchema())
                .addProperty("detail", new StringSchema())
                .addProperty(
                        "errors", new MapSchema().additionalProperties(new ArraySchema().items(new StringSchema())));
        api.getComponents()
                .addResponses(
                        "Problem",
                        new ApiResponse()
                                .description("A refusal")
                                .content(new Content()
                                        .addMediaType("application/problem+json", new MediaType().schema(problem))));
        api.getPaths().entrySet().stream()
                .filter(path -> path.getKey().startsWith("/api/"))
                .flatMap(path -> path.getValue().readOperations().stream())
                .forEach(
                        operation -> operation.getResponses().addApiResponse("4XX", new ApiResponse().$ref("Problem")));
    }
}
