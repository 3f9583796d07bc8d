package dev.genkan.passkey;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.cbor.JacksonCborHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * WebAuthn brings Jackson's CBOR, on finding which Spring MVC would accept and answer {@code application/cbor} on every
 * route. An application that wants that declares the converter as a bean.
 */
final class WithoutCbor implements WebMvcConfigurer {
    private final ObjectProvider<JacksonCborHttpMessageConverter> declared;

    WithoutCbor(ObjectProvider<JacksonCborHttpMessageConverter> declared) {
        this.declared = declared;
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
        if (declared.stream().findAny().isEmpty()) {
            builder.configureMessageConvertersList(converters -> converters.removeIf(
                    converter -> converter.getSupportedMediaTypes().contains(MediaType.APPLICATION_CBOR)));
        }
    }
}
