/** Supabase Auth as the keeper of passwords and an issuer of Bearer tokens. Roles and plans stay local. */
@NullMarked
package dev.genkan.supabase;

import org.jspecify.annotations.NullMarked;
