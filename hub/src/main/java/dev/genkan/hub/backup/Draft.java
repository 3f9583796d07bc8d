package dev.genkan.hub.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** A file that only its owner can read, and that gets its real name only when it is whole. */
record Draft(Path path) implements AutoCloseable {

    static Draft in(Path folder) throws IOException {
        // A temporary file has mode 600.
        Path path = Files.createTempFile(folder, ".genkan-", ".partial");
        path.toFile().deleteOnExit();
        return new Draft(path);
    }

    /** Creates the folder, for its owner alone, if it is missing. */
    static Path privateFolder(Path folder) throws IOException {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectories(folder);
    }

    static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Gives it its name in one step, in place of any file that has it. */
    void publishAs(Path file) throws IOException {
        try (FileChannel content = FileChannel.open(path, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(folderOf(file))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows cannot flush a folder.
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
        Files.deleteIfExists(Path.of(path + "-journal"));
    }
}
