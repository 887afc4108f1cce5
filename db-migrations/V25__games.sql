-- The name of the puzzle's game, and the JSON of its clues, which a plain square lacks.
ALTER TABLE puzzle
    ADD COLUMN rules text NOT NULL DEFAULT 'latin',
    ADD COLUMN clues text,
    -- A person's expected time. It is null for an open puzzle, and until an older puzzle has been measured.
    ADD COLUMN seconds integer,
    ADD CONSTRAINT puzzle_clues_check CHECK ((clues IS NULL) = (rules = 'latin'));

CREATE INDEX puzzle_untimed ON puzzle (id) WHERE seconds IS NULL AND kind = 'LOGIC';

-- The solver recognises a ranked puzzle with clues by its solution.
CREATE INDEX puzzle_with_clues ON puzzle (solution) WHERE clues IS NOT NULL;

ALTER TABLE race_room ADD COLUMN rules text NOT NULL DEFAULT 'latin';
