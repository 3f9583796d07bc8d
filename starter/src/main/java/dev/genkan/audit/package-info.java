/** The log of sign-ins, refusals and administrators' actions. */
@NullMarked
package dev.genkan.audit;

import org.jspecify.annotations.NullMarked;
