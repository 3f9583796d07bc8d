package dev.genkan.hub.portability.archive;

import dev.genkan.zip.ZipLimits;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * How much an archive may hold. An export keeps to the same limits.
 *
 * @param maxArchiveSize The largest archive, packed and unpacked.
 * @param maxEntrySize The largest single file in an archive.
 * @param maxEntries The most files in an archive.
 */
@ConfigurationProperties("genkan.import")
public record ArchiveLimits(
        DataSize maxArchiveSize,
        @DefaultValue("2GB") DataSize maxEntrySize,
        @DefaultValue("120000") int maxEntries) {
    public ZipLimits forZip() {
        return new ZipLimits(maxEntries, maxEntrySize, maxArchiveSize);
    }
}
