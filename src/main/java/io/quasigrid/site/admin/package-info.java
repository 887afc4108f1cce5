/**
 * The first admin's set-up and the audit log. Start at {@code AdminSetup}; record an action with {@code AuditLog}.
 *
 * <p>Tables: admin_link, audit_entry.
 */
package io.quasigrid.site.admin;
