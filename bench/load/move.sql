-- For pgbench: what MoveWriter does for a move, with the same sizes, but alone in its commit.
-- Each client counts its own version.
\set id :first_attempt + :client_id
WITH saved AS (
    UPDATE attempt SET version = version + 1, entries = entries, notes = notes, active_millis = :version, solved_at = NULL,
                       log_bytes = log_bytes + 29
    WHERE id = :id AND version = :version AND log_bytes < 2097152 AND player_id = (
        SELECT p.id FROM sign_in s JOIN player p ON p.id = s.player_id
        WHERE s.token_hash = sha256(int8send(:id)) AND NOT p.banned AND s.renewed_at >= now() - interval '1 day')
    RETURNING id, version)
INSERT INTO move_batch (attempt_id, version, saved_at, moves)
SELECT id, version, now(), '[{"row":1,"col":2,"value":3}]' FROM saved;
\set version :version + 1
