-- For pgbench: the three statements that saving a move takes (SignIns, Attempts and MoveSaver), with the same sizes.
\set id :first_attempt + :client_id
SELECT p.id, p.name, p.password_hash IS NOT NULL, p.admin, s.renewed_at
FROM sign_in s JOIN player p ON p.id = s.player_id
WHERE s.token_hash = sha256(int8send(:id)) AND NOT p.banned;
SELECT a.id, a.player_id, a.puzzle_id, p.kind, p.difficulty, a.version, p.givens, a.entries, a.notes,
       a.started_at, a.ranked_until, a.solved_at, a.active_millis, a.hints, a.checks
FROM attempt a JOIN puzzle p ON p.id = a.puzzle_id WHERE a.id = :id \gset
WITH saved AS (
    UPDATE attempt SET version = version + 1, entries = :entries, notes = :notes, active_millis = :active_millis, solved_at = NULL,
                       log_bytes = log_bytes + 29
    WHERE id = :id AND version = :version AND log_bytes < 2097152 RETURNING id, version)
INSERT INTO move_batch (attempt_id, version, saved_at, moves)
SELECT id, version, :started_at, '[{"row":1,"col":2,"value":3}]' FROM saved;
