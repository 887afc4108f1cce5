package io.quasigrid.site.pack.drawing;

import java.util.function.Consumer;

/** A page or a picture, which is drawn only when a file needs it. Its size is in points. */
public record Drawing(float width, float height, Consumer<Canvas> content) {}
