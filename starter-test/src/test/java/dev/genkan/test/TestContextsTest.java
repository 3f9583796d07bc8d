package dev.genkan.test;

import static dev.genkan.test.GenkanUser.genkanUser;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.test.context.support.TestPropertySourceUtils;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@DeskTest
class TestContextsTest {
    @Test
    void theDataIsNotWhereTheApplicationKeepsItsOwn(@Value("${genkan.data-dir}") String folder) {
        assertThat(Path.of(folder, "genkan.sqlite")).isRegularFile();
        assertThat(Path.of("target/real-data")).doesNotExist();
        assertThat(Path.of("data")).doesNotExist();
    }

    @Test
    void aLongSuiteMeetsNoRateLimit(@Autowired MockMvcTester mvc) {
        GenkanUser user = genkanUser();
        for (int i = 0; i < 70; i++) {
            assertThat(mvc.get().uri("/api/name").with(user)).hasStatusOk();
        }
    }

    @Test
    void theFolderGoesWithItsContext() {
        Path folder;
        try (GenericApplicationContext context = contextWith()) {
            folder = Path.of(context.getEnvironment().getRequiredProperty("genkan.data-dir"));
            assertThat(folder).isDirectory();
        }
        assertThat(folder).doesNotExist();
    }

    @Test
    void aTestsOwnPropertiesWin() {
        try (GenericApplicationContext context = contextWith("genkan.rate-limit.enabled=true")) {
            assertThat(context.getEnvironment().getProperty("genkan.rate-limit.enabled"))
                    .isEqualTo("true");
        }
    }

    private GenericApplicationContext contextWith(String... properties) {
        GenericApplicationContext context = new GenericApplicationContext();
        TestPropertySourceUtils.addInlinedPropertiesToEnvironment(context, properties);
        new TestContexts().createContextCustomizer(getClass(), List.of()).customizeContext(context, null);
        context.refresh();
        return context;
    }
}
