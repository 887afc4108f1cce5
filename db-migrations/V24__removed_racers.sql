-- Whether the host sent the player out of the room. Such a player has also left it, and cannot join it again.
ALTER TABLE race_player ADD COLUMN removed boolean NOT NULL DEFAULT false;
