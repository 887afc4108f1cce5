package io.quasigrid.platform.limits;

/** How busy this node is with requests at this moment. */
public enum RequestLoad {
    LIGHT,
    /** More requests are running than half the processors, which is what jobs leave free. */
    BUSY,
    /** Requests are waiting to start. */
    SATURATED
}
