/** What all second factors share: the second step of signing in, recovery codes, and the rule for administrators. */
@NullMarked
package dev.genkan.factor;

import org.jspecify.annotations.NullMarked;
