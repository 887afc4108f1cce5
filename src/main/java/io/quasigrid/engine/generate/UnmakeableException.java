package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;

/** No puzzle can be made as asked. The message is a sentence for users. */
@SupportedApi
public final class UnmakeableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    @Internal
    public UnmakeableException(String sentence) {
        super(sentence);
    }
}
