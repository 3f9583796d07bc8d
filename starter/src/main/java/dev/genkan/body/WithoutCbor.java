package dev.genkan.body;

import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Takes the CBOR converter away that Spring MVC adds on finding the library which passkeys need. */
record WithoutCbor(BodyProperties properties) implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
        if (!properties.cborEnabled()) {
            builder.configureMessageConvertersList(converters -> converters.removeIf(
                    converter -> converter.getSupportedMediaTypes().contains(MediaType.APPLICATION_CBOR)));
        }
    }
}
