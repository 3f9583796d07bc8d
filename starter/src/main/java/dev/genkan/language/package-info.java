/** The languages, their texts, and how a visitor's language is found. */
@NullMarked
package dev.genkan.language;

import org.jspecify.annotations.NullMarked;
