/** The database: where it is, its schema, transactions and the few differences between SQLite and PostgreSQL. */
@NullMarked
package dev.genkan.storage;

import org.jspecify.annotations.NullMarked;
