/** Joins sessions, CSRF protection and the default of "sign-in needed" to Spring Security. */
@NullMarked
package dev.genkan.security;

import org.jspecify.annotations.NullMarked;
