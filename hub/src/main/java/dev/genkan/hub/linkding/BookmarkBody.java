package dev.genkan.hub.linkding;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes, for OpenAPI, the body of a route that reads {@link BookmarkValues}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@RequestBody(
        description = "As JSON, URL-encoded or multipart.",
        content = @Content(schema = @Schema(implementation = LinkdingBookmark.class)))
@interface BookmarkBody {}
