package io.quasigrid.platform.web;

import io.quasigrid.engine.text.Message;

/** Produce one as a bean to let the routes under {@code pathPrefix} take larger bodies than the rest. */
public record BodyLimit(String pathPrefix, long bytes) {

    /** The answer to a body of more than {@code limit} bytes. */
    public static Problem refusal(long limit) {
        String size = limit >= 1 << 20 ? (limit >> 20) + " MB" : (limit >> 10) + " kB";
        return Problem.of(413, Message.of("error.bodyTooLarge").with("size", size));
    }
}
