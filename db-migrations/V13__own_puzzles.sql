ALTER TABLE puzzle
    DROP CONSTRAINT puzzle_origin_check,
    ADD CONSTRAINT puzzle_origin_check CHECK (origin IN ('DAILY', 'PRACTICE', 'PACK', 'OWN'));

-- A puzzle that a player entered. Its id is random, because the id is all that its link holds.
CREATE TABLE own_puzzle (
    puzzle_id  bigint PRIMARY KEY REFERENCES puzzle ON DELETE CASCADE,
    -- Null once the player is deleted. The link goes on working for those who were given it.
    player_id  bigint REFERENCES player ON DELETE SET NULL,
    -- From this moment it opens only for those who have begun it.
    expires_at timestamptz NOT NULL
);
CREATE INDEX own_puzzle_player ON own_puzzle (player_id, expires_at);
