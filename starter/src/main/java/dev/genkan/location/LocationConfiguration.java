package dev.genkan.location;

import dev.genkan.Internal;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({Locations.class, LocationRoutes.class})
public final class LocationConfiguration {}
