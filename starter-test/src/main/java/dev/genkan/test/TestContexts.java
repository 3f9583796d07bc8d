package dev.genkan.test;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcBuilderCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.util.FileSystemUtils;

/** Fits every test's application context: a data folder of its own, no rate limits, and a MockMvc that knows users. */
final class TestContexts implements ContextCustomizerFactory {
    @Override
    public ContextCustomizer createContextCustomizer(Class<?> test, List<ContextConfigurationAttributes> attributes) {
        return new Customizer();
    }

    /** A record, because Spring shares a context only between tests whose customizers are equal. */
    private record Customizer() implements ContextCustomizer {
        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration test) {
            // All requests of a suite come from one address, and would soon be refused.
            Map<String, Object> settings =
                    Map.of("genkan.data-dir", temporaryFolder(context).toString(), "genkan.rate-limit.enabled", false);
            // Below what the test sets, and above the files and variables that name the developer's real data.
            context.getEnvironment()
                    .getPropertySources()
                    .addBefore(
                            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                            new MapPropertySource("genkanTest", settings));
            MockMvcBuilderCustomizer followSession = builder -> builder.apply(new AnnotatedUsers.FollowSession());
            context.getBeanFactory().registerSingleton("genkanMockMvcCustomizer", followSession);
        }

        private static Path temporaryFolder(ConfigurableApplicationContext context) {
            try {
                Path folder = Files.createTempDirectory("genkan-test");
                // Registered first, so it runs last: after the database in the folder is closed.
                ((DefaultSingletonBeanRegistry) context.getBeanFactory())
                        .registerDisposableBean("genkanTestFolder", () -> FileSystemUtils.deleteRecursively(folder));
                return folder;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
