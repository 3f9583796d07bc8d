package dev.genkan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.genkan.Misconfiguration;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://me:secret@db:5432/hub                | //db:5432/hub            | me   | secret
            postgresql://me:secret@db/hub?sslmode=require   | //db/hub?sslmode=require | me   | secret
            postgres://m%40e:p%2Fa+s%25@my_db/hub           | //my_db/hub              | m@e  | p/a+s%
            postgres://me:p@ss:100%@[::1]:5433/hub          | //[::1]:5433/hub         | me   | p@ss:100%
            postgres://me@db/hub                            | //db/hub                 | me   |
            postgres://db/hub                               | //db/hub                 |      |
            jdbc:postgresql://db/hub?user=me                | //db/hub?user=me         |      |
            """)
    void theUsualFormsAreUnderstood(String url, String address, String user, String password) {
        // The pool connects only when it is first asked to.
        try (HikariDataSource pool = open(url)) {
            assertThat(pool.getJdbcUrl()).isEqualTo("jdbc:postgresql:" + address);
            assertThat(pool.getUsername()).isEqualTo(user);
            assertThat(pool.getPassword()).isEqualTo(password);
        }
    }

    @ParameterizedTest
    @NullAndEmptySource
    void withoutOneItIsSqliteInTheDataFolder(String url) {
        try (HikariDataSource pool = open(url)) {
            assertThat(pool.getJdbcUrl()).isEqualTo("jdbc:sqlite:" + folder.resolve("genkan.sqlite"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://me:secret@db/hub",
                "postgres://me:secret@db",
                "secret",
                "jdbc:nothing://db/hub?password=secret",
                "jdbc:postgresql://me:secret@db/hub"
            })
    void anotherIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> open(url))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining("DATABASE_URL")
                .hasMessageNotContaining("secret");
    }

    private HikariDataSource open(String url) {
        return DataSources.open(new StorageProperties(folder.toString(), url));
    }
}
