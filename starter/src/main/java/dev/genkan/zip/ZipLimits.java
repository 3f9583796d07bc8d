package dev.genkan.zip;

import org.springframework.util.unit.DataSize;

/**
 * How much an archive may hold.
 *
 * @param maxEntries files and folders together; each takes about 1 KB of heap while the archive is open
 * @param maxFileSize the largest file, unpacked
 * @param maxTotalSize all files together, unpacked
 */
public record ZipLimits(int maxEntries, DataSize maxFileSize, DataSize maxTotalSize) {}
