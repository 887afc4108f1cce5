-- The batches of an attempt up to last_version, in the format of MoveLogCodec. Later ones are still in move_batch.
-- attempt.log_bytes goes on counting every batch at its size in move_batch.
CREATE TABLE compacted_log (
    attempt_id   bigint PRIMARY KEY REFERENCES attempt ON DELETE CASCADE,
    last_version integer NOT NULL,
    batches      bytea   NOT NULL
);

-- Puzzles whose givens or solution an admin saw without a clock running. That player is not ranked on them.
CREATE TABLE preview (
    player_id bigint      NOT NULL REFERENCES player ON DELETE CASCADE,
    puzzle_id bigint      NOT NULL REFERENCES puzzle ON DELETE CASCADE,
    seen_at   timestamptz NOT NULL,
    PRIMARY KEY (player_id, puzzle_id)
);
CREATE INDEX preview_puzzle ON preview (puzzle_id);

-- Finds the puzzles of packs that have been published from a square. The site adds missing rows as it starts.
CREATE TABLE pack_puzzle_key (
    puzzle_id bigint PRIMARY KEY REFERENCES puzzle ON DELETE CASCADE,
    -- Paratopy.invariant of the givens.
    invariant bigint    NOT NULL,
    -- Each given as (order * 1024 + cell) * 32 + symbol, in the order of the cells.
    givens    integer[] NOT NULL
);
CREATE INDEX pack_puzzle_key_invariant ON pack_puzzle_key (invariant);
CREATE INDEX pack_puzzle_key_first_given ON pack_puzzle_key ((givens[1]));
