package dev.genkan.zip;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.genkan.problem.Refusal;
import dev.genkan.testsupport.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;

class ZipArchiveTest {
    private static final ZipLimits LIMITS = new ZipLimits(5, DataSize.ofBytes(1_000), DataSize.ofBytes(2_000));
    // Positions within an entry of the central directory.
    private static final int FLAGS = 8;
    private static final int METHOD = 10;
    private static final int CHECKSUM = 16;
    private static final int PACKED_SIZE = 20;
    private static final int SIZE = 24;

    private final Path folder;

    ZipArchiveTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void filesAreListedInOrderAndReadAsOftenAsWanted() throws IOException {
        try (ZipArchive zip = open(zip(3, "b.txt", "folder/", "./folder//中文.txt", "windows\\", "windows\\c.txt"))) {
            assertThat(zip.names()).containsExactly("b.txt", "folder/中文.txt", "windows/c.txt");
            assertThat(zip.has("folder")).isFalse();
            assertThat(zip.read("b.txt")).hasContent("xxx");
            assertThat(zip.read("b.txt")).hasContent("xxx");
            assertRefusal(400, "ZIP_FILE_MISSING", () -> zip.read("other.txt"));
        }
    }

    @Test
    void emptyArchivesEmptyFilesZip64AndOldNamesAreRead() throws IOException {
        assertThat(names(zip(0))).isEmpty();
        assertThat(names(zip(0, "empty"))).containsExactly("empty");
        assertThat(names(packed(new ZipArchiveEntry("wide"), out -> out.setUseZip64(Zip64Mode.Always))))
                .containsExactly("wide");
        assertThat(names(packed(new ZipArchiveEntry("Küste"), out -> out.setEncoding("IBM437"))))
                .containsExactly("Küste");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../a", "a/../../b", "..\\a", "a/.. /b", "/a", "\\\\a\\b", "C:a", "./C:/a", "../", "a\0b", "a\nb"
            })
    void aPathThatCouldLeaveItsFolderIsRefused(String name) throws IOException {
        assertRefused(400, "ZIP_UNSAFE_PATH", zip(1, name));
    }

    @Test
    void linksAndNamesThatNoFileSystemTakesAreRefused() throws IOException {
        ZipArchiveEntry link = new ZipArchiveEntry("link");
        link.setUnixMode(org.apache.commons.compress.archivers.zip.UnixStat.LINK_FLAG);

        assertRefused(400, "ZIP_UNSAFE_PATH", packed(link, out -> {}));
        assertRefused(400, "ZIP_UNSAFE_PATH", zip(1, "a".repeat(256)));
        assertRefused(400, "ZIP_UNSAFE_PATH", zip(1, "a/".repeat(32) + "b"));
    }

    @Test
    void oneNameCannotMeanTwoThings() throws IOException {
        assertRefused(400, "ZIP_DUPLICATE_NAME", zip(1, "a/b", "a\\b"));
        assertRefused(400, "ZIP_DUPLICATE_NAME", zip(1, "a/b/c", "a/b"));
    }

    @Test
    void theLimitsAreExact() throws IOException {
        assertThat(names(zip(1_000, "a", "b"))).hasSize(2);
        assertThat(names(zip(1, "a", "b", "c", "d", "e"))).hasSize(5);
        assertRefused(413, "ZIP_FILE_TOO_LARGE", zip(1_001, "a"));
        assertRefused(413, "ZIP_TOO_LARGE", zip(667, "a", "b", "c"));
        assertRefused(413, "ZIP_TOO_MANY_ENTRIES", zip(1, "a", "b", "c", "d", "e", "f/"));
    }

    @Test
    void entriesAreCountedWhateverNumberIsDeclared() throws IOException {
        byte[] six = zip(1, "a", "b", "c", "d", "e", "f");
        ByteBuffer.wrap(six).order(LITTLE_ENDIAN).putInt(six.length - 14, 0x0001_0001);

        assertRefused(413, "ZIP_TOO_MANY_ENTRIES", six);
    }

    @Test
    void aBombThatDeclaresItselfSmallGivesNoMoreThanItDeclared() throws IOException {
        var received = new ByteArrayOutputStream();
        try (ZipArchive zip = open(patched(zip(10_000_000, "bomb"), SIZE, 10))) {
            assertRefusal(400, "ZIP_FILE_DAMAGED", () -> zip.read("bomb").transferTo(received));
        }
        assertThat(received.size()).isLessThanOrEqualTo(10);
    }

    @Test
    void damageIsNoticedWithTheLastByte() throws IOException {
        try (ZipArchive zip = open(patched(zip(10, "a"), CHECKSUM, 1))) {
            assertRefusal(400, "ZIP_FILE_DAMAGED", () -> zip.read("a").readNBytes(10));
        }
    }

    @Test
    void eachFaultHasItsOwnCode() throws IOException {
        byte[] good = zip(10, "a");

        assertRefused(415, "NOT_A_ZIP", new byte[0]);
        assertRefused(415, "NOT_A_ZIP", Pictures.png(4, 4));
        assertRefused(400, "ZIP_TRUNCATED", Arrays.copyOf(good, good.length - 5));
        assertRefused(400, "ZIP_ENCRYPTED", patched(good, FLAGS, 1));
        assertRefused(400, "ZIP_COMPRESSION", patched(good, METHOD, 14));
        assertRefused(400, "ZIP_FILE_DAMAGED", patched(good, SIZE, 11));
        assertRefused(400, "ZIP_DAMAGED", patched(good, PACKED_SIZE, 30_000));
    }

    @Test
    void noChangedByteCausesAnythingButARefusal() throws IOException {
        for (byte[] good : List.of(
                zip(20, "a", "b/c"), packed(new ZipArchiveEntry("a"), out -> out.setUseZip64(Zip64Mode.Always)))) {
            for (int at = 0; at < good.length; at++) {
                for (int flip : new int[] {0x01, 0x80, 0xFF}) {
                    byte[] changed = good.clone();
                    changed[at] ^= (byte) flip;
                    try {
                        assertThat(names(changed)).hasSizeLessThanOrEqualTo(2);
                    } catch (Refusal refusal) {
                        assertThat(refusal.status().is4xxClientError()).isTrue();
                    }
                }
            }
        }
    }

    @Test
    void extractingNeedsAnEmptyFolderAndLeavesItEmptyAfterAFailure() throws IOException {
        Path target = folder.resolve("out");
        try (ZipArchive damaged = open(patched(zip(3, "a/b", "c"), CHECKSUM, 1))) {
            assertRefusal(400, "ZIP_FILE_DAMAGED", () -> damaged.extractTo(target));
        }
        assertThat(target).isEmptyDirectory();

        try (ZipArchive zip = open(zip(3, "a/b", "c"))) {
            zip.extractTo(target);
            assertThatThrownBy(() -> zip.extractTo(target)).isInstanceOf(DirectoryNotEmptyException.class);
        }
        assertThat(target.resolve("a/b")).hasContent("xxx");
    }

    private ZipArchive open(byte[] bytes) throws IOException {
        return ZipArchive.open(Files.write(folder.resolve("archive.zip"), bytes), LIMITS);
    }

    private List<String> names(byte[] bytes) throws IOException {
        try (ZipArchive zip = open(bytes)) {
            zip.verify();
            return zip.names();
        }
    }

    private void assertRefused(int status, String code, byte[] bytes) {
        assertRefusal(status, code, () -> names(bytes));
    }

    private static void assertRefusal(int status, String code, ThrowingCallable action) {
        assertThatThrownBy(action)
                .hasMessage(code)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.status().value()).isEqualTo(status));
    }

    private static byte[] zip(int sizeOfEach, String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write("x".repeat(name.matches(".*[/\\\\]") ? 0 : sizeOfEach).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] packed(ZipArchiveEntry entry, Consumer<ZipArchiveOutputStream> settings) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipArchiveOutputStream(bytes)) {
            settings.accept(out);
            out.putArchiveEntry(entry);
            out.write("content".getBytes(UTF_8));
            out.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    /** Makes the last entry of the central directory lie about one field. */
    private static byte[] patched(byte[] zip, int field, int value) {
        int at = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + field;
        ByteBuffer copy = ByteBuffer.wrap(zip.clone()).order(LITTLE_ENDIAN);
        return (field < CHECKSUM ? copy.putShort(at, (short) value) : copy.putInt(at, value)).array();
    }
}
