package dev.genkan.zip;

import dev.genkan.body.Sizes;
import dev.genkan.problem.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.file.PathUtils;
import org.springframework.http.HttpStatus;
import org.springframework.util.FileSystemUtils;

/**
 * A ZIP archive from someone who is not trusted. Whatever is wrong with it is a {@link Refusal} that names the cause,
 * also from the streams of its files. An {@link IOException} is a fault of the server's own disk.
 */
public final class ZipArchive implements Closeable {
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> files;

    private ZipArchive(ZipFile zip, Map<String, ZipArchiveEntry> files) {
        this.zip = zip;
        this.files = files;
    }

    /** Opens the archive and checks all that its list of entries can show. Contents are checked as they are read. */
    public static ZipArchive open(Path file, ZipLimits limits) throws IOException {
        CentralDirectory.check(file, limits.maxEntries());
        ZipFile zip = parse(file);
        try {
            Map<String, ZipArchiveEntry> files = filesOf(zip);
            checkSizes(files, limits, Files.size(file));
            return new ZipArchive(zip, files);
        } catch (IOException | RuntimeException e) {
            ZipFile.closeQuietly(zip);
            throw e;
        }
    }

    /** The files in the archive's order, without folders. Each is a relative path with forward slashes. */
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** Whether this is one of the {@link #names}. */
    public boolean has(String name) {
        return files.containsKey(name);
    }

    /** A file's content, as often and in whatever order it is wanted. Its checksum is checked with its last byte. */
    public InputStream read(String name) {
        ZipArchiveEntry entry = files.get(name);
        if (entry == null) {
            throw Faults.about(name, "ZIP_FILE_MISSING");
        }
        try {
            return new EntryStream(zip.getInputStream(entry), entry, name);
        } catch (IOException | IllegalArgumentException e) {
            throw Faults.about(name, "ZIP_FILE_DAMAGED");
        }
    }

    /** Reads every file once, so that damage is reported as such before a parser stumbles over it. */
    public void verify() throws IOException {
        for (String name : files.keySet()) {
            try (InputStream in = read(name)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /**
     * Writes all files into the folder, which is created if need be, and is left empty after a failure.
     *
     * @throws DirectoryNotEmptyException if the folder holds anything: a link in it could lead elsewhere
     */
    public void extractTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Path root = folder.toRealPath();
        if (!PathUtils.isEmptyDirectory(root)) {
            throw new DirectoryNotEmptyException(root.toString());
        }
        try {
            for (String name : files.keySet()) {
                extract(name, root);
            }
        } catch (IOException | RuntimeException e) {
            empty(root);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void extract(String name, Path root) throws IOException {
        try (InputStream in = read(name)) {
            Path target = root.resolve(name).normalize();
            if (!target.startsWith(root)) {
                throw Faults.about(name, "ZIP_UNSAFE_PATH");
            }
            Files.createDirectories(target.getParent());
            Files.copy(in, target);
        } catch (InvalidPathException e) {
            throw Faults.about(name, "ZIP_UNSAFE_PATH");
        } catch (FileAlreadyExistsException e) {
            // This file system ignores case or accents.
            throw Faults.about(name, "ZIP_DUPLICATE_NAME");
        }
    }

    private static void empty(Path folder) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                FileSystemUtils.deleteRecursively(child);
            }
        }
    }

    private static ZipFile parse(Path file) {
        try {
            // Local headers would be loaded too, each as large as it likes.
            return ZipFile.builder()
                    .setPath(file)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw Faults.damaged();
        }
    }

    private static Map<String, ZipArchiveEntry> filesOf(ZipFile zip) {
        Map<String, ZipArchiveEntry> files = new LinkedHashMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = EntryNames.of(entry);
            if (entry.isDirectory() || name.isEmpty()) {
                continue;
            }
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw Refusal.of(HttpStatus.BAD_REQUEST, "ZIP_ENCRYPTED");
            }
            if (!METHODS.contains(entry.getMethod())) {
                throw Faults.about(name, "ZIP_COMPRESSION");
            }
            if (files.put(name, entry) != null) {
                throw Faults.about(name, "ZIP_DUPLICATE_NAME");
            }
        }
        files.keySet().forEach(name -> checkFolders(name, files.keySet()));
        return files;
    }

    private static void checkFolders(String name, Set<String> files) {
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            if (files.contains(name.substring(0, slash))) {
                throw Faults.about(name.substring(0, slash), "ZIP_DUPLICATE_NAME");
            }
        }
    }

    private static void checkSizes(Map<String, ZipArchiveEntry> files, ZipLimits limits, long archiveSize) {
        long maxFile = limits.maxFileSize().toBytes();
        long maxTotal = limits.maxTotalSize().toBytes();
        long unpackedLeft = maxTotal;
        long packedLeft = archiveSize;
        for (var file : files.entrySet()) {
            ZipArchiveEntry entry = file.getValue();
            if (entry.getSize() > maxFile) {
                throw Refusal.of(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "ZIP_FILE_TOO_LARGE",
                        Faults.shown(file.getKey()),
                        Sizes.describe(maxFile));
            }
            unpackedLeft -= entry.getSize();
            if (unpackedLeft < 0) {
                throw Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "ZIP_TOO_LARGE", Sizes.describe(maxTotal));
            }
            // Entries that share their packed bytes could have them inflated over and over.
            packedLeft -= entry.getCompressedSize();
            if (packedLeft < 0) {
                throw Faults.damaged();
            }
        }
    }
}
