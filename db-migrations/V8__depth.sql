-- Null until DepthMeasuringJob has measured a puzzle that was stored without them. Practice puzzles are not measured.
ALTER TABLE puzzle
    ADD COLUMN walls        integer,
    ADD COLUMN guess_odds   double precision,
    -- Only for open puzzles.
    ADD COLUMN careful_odds double precision;
CREATE INDEX puzzle_unmeasured ON puzzle (id) WHERE walls IS NULL AND origin <> 'PRACTICE';

ALTER TABLE pack_section ADD COLUMN deep boolean NOT NULL DEFAULT false;

-- When a slice of it was last committed, which tells for how long a restart held the pack up.
ALTER TABLE pack_chunk ADD COLUMN worked_at timestamptz;

ALTER TABLE practice ADD COLUMN deep boolean NOT NULL DEFAULT false;
-- Finds the stock of a choice, and also how often it was dealt lately.
DROP INDEX practice_stock;
CREATE INDEX practice_choice ON practice (choice, dealt_at);

-- Whether it was made before dailies were deep, and so is replaced if it is not out yet. The default also covers what a
-- node of the earlier version makes during an upgrade. Easy dailies stay, and so do those that an admin swapped in.
ALTER TABLE daily ADD COLUMN outdated boolean NOT NULL DEFAULT true;
UPDATE daily SET outdated = false
WHERE 'The ' || (ARRAY['easy', 'medium', 'hard', 'expert', 'open'])[slot] || ' puzzle of ' || to_char(day, 'YYYY-MM-DD')
    IN (SELECT detail FROM audit_entry WHERE action = 'Swapped a daily');
