-- These columns are like those of the table puzzle. The fingerprint of a puzzle with clues covers them too.
ALTER TABLE pack_section ADD COLUMN rules text NOT NULL DEFAULT 'latin';

ALTER TABLE pack_import
    ADD COLUMN rules text NOT NULL DEFAULT 'latin',
    ADD COLUMN clues text;
