/**
 * Lets a player choose a language. Start at {@code LanguagePage}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.core.language;
