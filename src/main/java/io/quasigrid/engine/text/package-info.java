/**
 * What the engine says, as keys with arguments that can be put into any language. Start at {@link Message}; {@link
 * English} gives the English.
 */
package io.quasigrid.engine.text;
