/** Signed-in users for an application's tests: {@link WithGenkanUser} for a test, {@link GenkanUser} for a request. */
@NullMarked
package dev.genkan.test;

import org.jspecify.annotations.NullMarked;
