/**
 * Keeps settings exactly as they were typed: {@code SettingsInterceptor} turns off expression expansion, and {@code
 * LocaleText} detects text that the locale has garbled. It owns no tables.
 */
package io.quasigrid.platform.config;
