-- The choices on the pack's print page, as a JSON object.
ALTER TABLE pack ADD COLUMN print_options text;

-- Whether an admin has downloaded the pack, after which none of its puzzles can become a daily.
ALTER TABLE pack ADD COLUMN exported boolean NOT NULL DEFAULT false;
UPDATE pack SET exported = true WHERE id::text IN (
    SELECT substring(detail FROM '\(pack (\d+)\) as \w+$') FROM audit_entry WHERE action = 'Exported a pack');
