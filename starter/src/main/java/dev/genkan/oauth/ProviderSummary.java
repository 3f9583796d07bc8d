package dev.genkan.oauth;

import dev.genkan.Internal;
import dev.genkan.secret.Secrets;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A provider as the console shows it.
 *
 * @param source where its settings come from: {@code environment}, {@code console} or {@code none}
 * @param settings with secrets masked
 */
@Internal
public record ProviderSummary(
        String id, String name, boolean enabled, String source, String redirectUri, Map<String, String> settings) {
    static ProviderSummary of(ConfiguredProvider provider, String redirectUri) {
        Map<String, String> shown = new LinkedHashMap<>();
        for (ProviderSetting setting : provider.provider().settings()) {
            String value = provider.value(setting);
            shown.put(setting.name(), setting.secret() && !value.isEmpty() ? Secrets.mask(value) : value);
        }
        return new ProviderSummary(
                provider.id(),
                provider.name(),
                provider.enabled(),
                provider.source().toString(),
                redirectUri,
                shown);
    }
}
