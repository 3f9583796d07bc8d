package dev.genkan.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class SqliteFileTest {
    @Test
    void itIsItsOwnersAloneEvenInAnOpenFolder(@TempDir Path folder) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));

        try (HikariDataSource pool = DataSources.open(new StorageProperties(folder.toString(), null))) {
            JdbcClient.create(pool).sql("CREATE TABLE kept (value TEXT)").update();

            for (String name : List.of("genkan.sqlite", "genkan.sqlite-wal")) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
                        .isEqualTo("rw-------");
            }
        }
    }
}
