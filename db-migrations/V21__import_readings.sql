-- How each square of an import was read from its file, whether it was then accepted or not.
CREATE TABLE pack_import_reading (
    pack_id  bigint  NOT NULL REFERENCES pack ON DELETE CASCADE,
    position integer NOT NULL,
    source   text    NOT NULL,
    reading  text    NOT NULL,
    PRIMARY KEY (pack_id, position)
);
