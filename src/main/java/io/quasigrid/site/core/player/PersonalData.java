package io.quasigrid.site.core.player;

/** A feature's part of the download of a player's data. Every bean of this type is included. */
public interface PersonalData {

    /** The key of this part in the JSON document. */
    String section();

    /** Anything that Jackson can write. */
    Object of(long playerId);
}
