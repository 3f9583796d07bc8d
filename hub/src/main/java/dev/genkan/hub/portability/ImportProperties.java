package dev.genkan.hub.portability;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * Import.
 *
 * @param maxSize The largest file of bookmarks that can be imported.
 */
@ConfigurationProperties("genkan.import")
record ImportProperties(DataSize maxSize) {}
