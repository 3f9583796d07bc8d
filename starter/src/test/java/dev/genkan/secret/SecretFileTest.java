package dev.genkan.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.Misconfiguration;
import dev.genkan.storage.StorageProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretFileTest {
    @TempDir
    Path folder;

    @Test
    void itIsMadeOnceAndForItsOwnerAlone() throws IOException {
        Path data = folder.resolve("data");

        String signature = secrets(null, data).sign("test", "text");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("secret"))))
                .isEqualTo("rw-------");
        assertThat(secrets(null, data).sign("test", "text")).isEqualTo(signature);
        assertThat(secrets(null, folder.resolve("other")).sign("test", "text")).isNotEqualTo(signature);
    }

    @Test
    void aGivenSecretNeeds32BytesAndNoFile() {
        assertThatThrownBy(() -> secrets("x".repeat(31), folder))
                .isInstanceOf(Misconfiguration.class)
                .hasMessage("AUTH_SECRET is shorter than 32 bytes.");

        secrets("x".repeat(32), folder);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theDataFolderMayBeALink() throws IOException {
        Path real = Files.createDirectory(folder.resolve("real"));

        secrets(null, Files.createSymbolicLink(folder.resolve("link"), real));

        assertThat(real.resolve("secret")).isRegularFile();
    }

    private static Secrets secrets(String given, Path data) {
        return new SecretConfiguration()
                .genkanSecrets(new SecretProperties(given, false), new StorageProperties(data.toString(), null));
    }
}
