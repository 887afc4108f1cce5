/**
 * Guests, accounts and their sign-ins. {@code Viewer} says who makes a request, and {@code Players} changes a player.
 *
 * <p>Tables: player, sign_in.
 */
package io.quasigrid.site.core.player;
