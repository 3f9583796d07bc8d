/** Switches the features on in a Spring Boot application. */
@NullMarked
package dev.genkan.autoconfigure;

import org.jspecify.annotations.NullMarked;
