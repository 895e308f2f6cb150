-- Every kind of use that can be migrated, at the version :v. Generated columns come last, where a replaced one goes.
CREATE FUNCTION key_of(name text, version uts39_version)
  RETURNS skeleton IMMUTABLE RETURN to_skeleton(lower(name), version);
CREATE DOMAIN handle AS text CONSTRAINT well_formed CHECK (assert_identifier(VALUE, :'v') AND VALUE <> '17.0');
COMMENT ON CONSTRAINT well_formed ON DOMAIN handle IS 'it''s checked';

CREATE TABLE protected (id integer PRIMARY KEY, name text, nick handle);
INSERT INTO protected VALUES (1, 'lemon', 'ő'), (2, 'LEMON', 'が'), (3, 'a b', 'c'), (4, 'ő', 'd');
SELECT confusables_protect('protected', 'name', :'v', reserved => '{root,17.0}', grandfather => true);
SELECT confusables_protect('protected', 'nick', :'v', '{strict}', NULL, scope => '{id}');
COMMENT ON INDEX protected_name_confusables_visual IS 'kept';
ALTER INDEX protected_name_confusables_visual SET (fillfactor = 60);

CREATE TABLE "Own Rules" (
  tenant integer, name text, note text DEFAULT '17.0',
  CONSTRAINT "the rule" CHECK (is_valid_identifier(name, policy => 'general', version => :'v')
    OR note = '17.0') NO INHERIT,
  CHECK (restriction_level_of(name, :'v'::text::uts39_version) < 'unrestricted'));
ALTER TABLE "Own Rules" ADD CONSTRAINT later CHECK (NOT is_mixed_script(name, :'v')) NOT VALID;
COMMENT ON CONSTRAINT "the rule" ON "Own Rules" IS 'why';
CREATE UNIQUE INDEX "the key" ON "Own Rules" (tenant DESC, to_skeleton(name, :'v', 'visual'),
  lower(note) COLLATE "C" text_pattern_ops)
  INCLUDE (note) NULLS NOT DISTINCT WITH (fillfactor = 70) TABLESPACE elsewhere
  WHERE note <> $$'17.0'::public.uts39_version) WHERE ($$;
COMMENT ON INDEX "the key" IS 'the "key"';
ALTER INDEX "the key" ALTER COLUMN 2 SET STATISTICS 500;
CREATE INDEX hashed ON "Own Rules" USING hash (key_of(name, :'v'));
CREATE INDEX suspects ON "Own Rules" (tenant) WHERE has_whole_script_confusable(name, :'v');
CREATE INDEX clustered ON "Own Rules" (to_skeleton(name, :'v'));
ALTER TABLE "Own Rules" CLUSTER ON clustered;
INSERT INTO "Own Rules" VALUES (1, 'ő'), (1, 'が'), (NULL, 'lemon');

CREATE TABLE stored (
  id integer, name text,
  key skeleton GENERATED ALWAYS AS (to_skeleton(name, :'v')) STORED,
  shown text COLLATE "C" NOT NULL GENERATED ALWAYS AS (skeleton_text(to_skeleton(name, :'v', 'caseless'))) STORED,
  PRIMARY KEY (key) WITH (fillfactor = 80) USING INDEX TABLESPACE elsewhere,
  UNIQUE (shown, id) DEFERRABLE INITIALLY DEFERRED,
  CONSTRAINT agrees CHECK (key = to_skeleton(name, :'v')), CHECK (shown <> ''));
CREATE INDEX both_kinds ON stored (key, to_skeleton(name, :'v', 'strict'));
COMMENT ON COLUMN stored.key IS 'a key';
COMMENT ON CONSTRAINT stored_pkey ON stored IS 'one each';
COMMENT ON INDEX both_kinds IS 'both';
GRANT SELECT (key, shown) ON stored TO alice WITH GRANT OPTION;
GRANT REFERENCES (key) ON stored TO PUBLIC;
ALTER TABLE stored ALTER key SET STATISTICS 7, ALTER key SET STORAGE MAIN, ALTER key SET (n_distinct = -1),
  REPLICA IDENTITY USING INDEX stored_pkey;
INSERT INTO stored VALUES (1, 'ő'), (2, 'lemon');

CREATE TABLE parted (tenant integer, name text CHECK (assert_identifier(name, :'v')),
  nick text) PARTITION BY LIST (tenant);
CREATE TABLE parted_1 PARTITION OF parted FOR VALUES IN (1);
CREATE TABLE parted_2 PARTITION OF parted FOR VALUES IN (2) PARTITION BY HASH (tenant);
CREATE TABLE parted_2a PARTITION OF parted_2 FOR VALUES WITH (MODULUS 1, REMAINDER 0);
CREATE UNIQUE INDEX by_shape ON parted (tenant, to_skeleton(name, :'v', 'visual'));
CREATE INDEX local ON parted_1 (to_skeleton(name, :'v', 'rtl'));
INSERT INTO parted VALUES (1, 'ő', 'a'), (2, 'ő', 'b'), (2, 'x', 'B');
SELECT confusables_protect('parted', 'nick', :'v', scope => '{tenant}', grandfather => true);
ALTER TABLE parted ADD key skeleton GENERATED ALWAYS AS (to_skeleton(name, :'v')) STORED CHECK (key IS NOT NULL);
ALTER TABLE parted ADD UNIQUE (tenant, key);
CREATE INDEX by_key ON parted (key);

CREATE MATERIALIZED VIEW snapshot AS SELECT name FROM stored;
CREATE UNIQUE INDEX ON snapshot (to_skeleton(name, :'v'));
