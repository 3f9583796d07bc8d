package dev.genkan.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import dev.genkan.storage.StorageProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(SecretProperties.class)
@Import(SharedSecret.class)
public final class SecretConfiguration {
    private static final int MINIMUM_BYTES = 32;

    @Bean
    Secrets genkanSecrets(SecretProperties properties, StorageProperties storage) {
        String secret = properties.secret();
        String source = "AUTH_SECRET";
        if (secret == null || secret.isEmpty()) {
            Path file = storage.createDataDir().resolve("secret");
            secret = readOrGenerate(file);
            source = "The secret in " + file;
        }
        if (secret.getBytes(UTF_8).length < MINIMUM_BYTES) {
            throw new Misconfiguration(
                    source + " is shorter than " + MINIMUM_BYTES + " bytes.",
                    "Use a long random value, such as the output of: openssl rand -hex 32");
        }
        return new Secrets(secret);
    }

    private static String readOrGenerate(Path file) {
        try {
            if (Files.notExists(file)) {
                // Written aside and moved, so that a crash cannot leave half a secret.
                Path draft = Files.createTempFile(
                        file.getParent(), "secret", ".new", StorageProperties.permissions("rw-------"));
                Files.writeString(draft, RandomTokens.next() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, file);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new Misconfiguration(
                    "The secret in " + file + " cannot be read or written.",
                    "Check the file's permissions, or set AUTH_SECRET.",
                    e);
        }
    }
}
