/**
 * The puzzle engine: plain Java, with no framework and no tables. Every public type here is marked either {@link
 * SupportedApi} or {@link Internal}.
 */
package io.quasigrid.engine;
