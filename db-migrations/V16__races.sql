ALTER TABLE puzzle
    DROP CONSTRAINT puzzle_origin_check,
    ADD CONSTRAINT puzzle_origin_check CHECK (origin IN ('DAILY', 'PRACTICE', 'PACK', 'OWN', 'RACE'));

-- How far each attempt has come, without its symbols. The escape format writes a blank as \000, and every symbol of a
-- playable order as one character.
CREATE VIEW attempt_progress AS
SELECT player_id, puzzle_id, length(replace(encode(entries, 'escape'), '\000', '')) AS filled FROM attempt;

-- A room plays one round after another. Its columns from puzzle_id to finishers describe the latest.
CREATE TABLE race_room (
    -- Random, because knowing it is the invitation.
    id         text PRIMARY KEY,
    kind       text        NOT NULL,
    grid_order integer     NOT NULL,
    difficulty text        NOT NULL,
    -- 0 before the first start.
    round      integer     NOT NULL,
    puzzle_id  bigint UNIQUE REFERENCES puzzle,
    holes      integer     NOT NULL,
    -- The end of the countdown.
    starts_at  timestamptz,
    finished   boolean     NOT NULL,
    finishers  integer     NOT NULL,
    -- The last seat given out.
    seats      integer     NOT NULL,
    expires_at timestamptz NOT NULL
);

CREATE TABLE race_player (
    room_id   text        NOT NULL REFERENCES race_room ON DELETE CASCADE,
    player_id bigint      NOT NULL REFERENCES player ON DELETE CASCADE,
    -- The order of joining, which decides who hosts.
    seat      integer     NOT NULL,
    -- Shown in this room in place of the player's name.
    nickname  text,
    seen_at   timestamptz NOT NULL,
    -- The row stays, so that a player who comes back has their score.
    has_left  boolean     NOT NULL DEFAULT false,
    score     integer     NOT NULL DEFAULT 0,
    -- Null until they have solved the latest round.
    place     integer,
    millis    bigint,
    PRIMARY KEY (room_id, player_id)
);
CREATE INDEX race_player_player ON race_player (player_id);

-- The puzzles of all a room's rounds.
CREATE TABLE race_puzzle (
    puzzle_id bigint PRIMARY KEY REFERENCES puzzle ON DELETE CASCADE,
    room_id   text NOT NULL REFERENCES race_room ON DELETE CASCADE
);
CREATE INDEX race_puzzle_room ON race_puzzle (room_id);
