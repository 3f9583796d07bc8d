/** What users do through their mailbox: verify or change an address, ask for a reset, sign in by link and get notices. */
@NullMarked
package dev.genkan.mailbox;

import org.jspecify.annotations.NullMarked;
