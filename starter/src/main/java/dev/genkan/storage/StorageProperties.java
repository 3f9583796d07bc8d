package dev.genkan.storage;

import dev.genkan.Internal;
import dev.genkan.Misconfiguration;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where Genkan keeps its state.
 *
 * @param dataDir Folder for the SQLite file and the generated secret.
 * @param databaseUrl A postgres:// or JDBC address. Without it, and without a DataSource of the application's own,
 *     SQLite is used. Also read from DATABASE_URL.
 */
@Internal
@ConfigurationProperties("genkan")
public record StorageProperties(
        @DefaultValue("./data") String dataDir, @Nullable String databaseUrl) {

    /** The data folder, created for its owner alone if it is missing. */
    public Path createDataDir() {
        Path folder = Path.of(dataDir).toAbsolutePath().normalize();
        try {
            return Files.createDirectories(folder, permissions("rwx------"));
        } catch (IOException e) {
            throw new Misconfiguration(
                    "The data folder " + folder + " cannot be created.",
                    "Set GENKAN_DATA_DIR to a writable folder.",
                    e);
        }
    }

    /** SQLite would make the file readable for everybody. Its log takes the file's mode. */
    Path createSqliteFile() {
        Path file = createDataDir().resolve("genkan.sqlite");
        try {
            return Files.createFile(file, permissions("rw-------"));
        } catch (FileAlreadyExistsException madeEarlier) {
            return file;
        } catch (IOException e) {
            throw new Misconfiguration(file + " cannot be created.", "Set GENKAN_DATA_DIR to a writable folder.", e);
        }
    }

    /** POSIX permissions for a new file, or none where the file system has no such thing. */
    public static FileAttribute<?>[] permissions(String mode) {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
