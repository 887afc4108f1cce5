/**
 * What all routes share: error responses, security headers, cross-site checks, body limits and trusted proxies. Most of
 * it runs as filters; a route refuses a request by throwing {@code Problem}. It owns no tables.
 */
package io.quasigrid.platform.web;
