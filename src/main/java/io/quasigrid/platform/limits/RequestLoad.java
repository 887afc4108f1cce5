package io.quasigrid.platform.limits;

/** Says how busy this node is with requests at this moment. Background jobs use it to decide when to pause. */
public enum RequestLoad {
    LIGHT,
    /** More requests are running than half the number of processors. Background jobs leave only that half free. */
    BUSY,
    /** Requests are waiting to start. */
    SATURATED
}
