/**
 * Registration, sign-in, recovery and account settings. Start at {@code Accounts}.
 *
 * <p>Tables: none.
 */
package io.quasigrid.site.account;
