package io.quasigrid.platform.web;

/** The event that {@code serve} fires once the port accepts connections, which is later than Quarkus's StartupEvent. */
public record SiteListening() {}
