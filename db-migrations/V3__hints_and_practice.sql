-- The last completion found for an attempt at an open puzzle. The next search starts from it, and the three stages of
-- a hint agree because they share it, whichever node answers.
CREATE TABLE completion (
    attempt_id bigint PRIMARY KEY REFERENCES attempt ON DELETE CASCADE,
    square     bytea NOT NULL
);

CREATE TABLE practice (
    puzzle_id bigint PRIMARY KEY REFERENCES puzzle ON DELETE CASCADE,
    -- What was asked for, as the query string that asks for another.
    choice    text NOT NULL,
    -- Null while the puzzle waits in stock.
    dealt_at  timestamptz
);
CREATE INDEX practice_stock ON practice (choice) WHERE dealt_at IS NULL;
