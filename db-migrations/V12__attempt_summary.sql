-- What the package site.play publishes of its attempts. Other packages read this view and never the table. It has no
-- join or aggregate, so PostgreSQL plans a query on it as it would the same query on the table.
CREATE VIEW attempt_summary AS
SELECT id, player_id, puzzle_id, started_at, ranked_until, solved_at, active_millis, hints,
       hints + checks > 0 AS assisted,
       version > 0        AS has_moves
FROM attempt;

-- RatingJob inserts an attempt's row of game when it observes AttemptStarted.
DROP TRIGGER open_game ON attempt;
DROP FUNCTION open_game();
