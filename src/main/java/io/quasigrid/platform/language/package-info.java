/**
 * Puts a {@code Message} into the language of the request, for Java, templates and JSON. Start at {@code Language};
 * docs/internals/translating.md has the recipes. It owns no tables.
 */
package io.quasigrid.platform.language;
