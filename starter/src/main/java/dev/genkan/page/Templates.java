package dev.genkan.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateOutput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a precompiled template: the application's, or else the starter's. */
final class Templates {
    private final List<TemplateEngine> engines;
    private final Map<String, TemplateEngine> owners = new ConcurrentHashMap<>();

    Templates(@Nullable String applicationPackage, ClassLoader loader) {
        engines = Stream.of(applicationPackage, "dev.genkan.templates")
                .filter(Objects::nonNull)
                .map(name -> TemplateEngine.createPrecompiled(null, ContentType.Html, loader, name))
                .toList();
    }

    void render(String name, Map<String, Object> parameters, TemplateOutput output) {
        String file = name + ".jte";
        owners.computeIfAbsent(file, this::owner).render(file, parameters, output);
    }

    private TemplateEngine owner(String file) {
        return engines.stream()
                .filter(engine -> engine.hasTemplate(file))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no template " + file));
    }
}
