/** Genkan: the entrance of a Spring Boot application. Each package below is one feature. */
@NullMarked
package dev.genkan;

import org.jspecify.annotations.NullMarked;
