/**
 * Registration, sign-in, recovery, passkeys and account settings. Start at {@code Accounts}.
 *
 * <p>Tables: passkey, passkey_challenge.
 */
package io.quasigrid.site.account;
