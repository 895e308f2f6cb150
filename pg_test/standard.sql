-- The examples of UTS #39, sections 3 to 5, under every version.
CREATE VIEW versions AS SELECT uts39_versions() AS v;

-- 3.1: either spelling will do. Neither U+3099 nor U+0929 is Allowed on its own.
SELECT test.ok(is_valid_identifier(name, v, 'general'))
FROM versions, unnest(ARRAY[U&'u\0308', 'ü', U&'\304B\3099', U&'\0929', U&'l\00B7l']) name;
SELECT test.ok(NOT is_valid_identifier(U&'a\3099', v, 'general')) FROM versions;

-- Table 1: a character of each type.
SELECT test.ok(type = ANY (types) AND (status = 'Allowed') = (type IN ('Inclusion', 'Recommended')))
FROM versions, (VALUES
  (U&'\E000', 'Not_Character'), (U&'\0149', 'Deprecated'), (U&'\00AD', 'Default_Ignorable'), ('²', 'Not_NFKC'),
  ('$', 'Not_XID'), ('ᚠ', 'Exclusion'), ('ƿ', 'Obsolete'), ('ǀ', 'Technical'), (U&'\3099', 'Uncommon_Use'),
  ('Ꭰ', 'Limited_Use'), ('·', 'Inclusion'), ('a', 'Recommended')) t (c, type), inspect_characters(c, v);
SELECT test.is(types, '{Not_XID,Exclusion}') FROM versions, inspect_characters(U&'\16EB', v);

-- 3.1.1.1, figures 1 to 3, and joiners that are in no such context.
SELECT test.ok(is_valid_identifier(name, v) AND NOT is_valid_identifier(name, v, 'general')
  AND NOT is_valid_identifier(name, v, '{"joiners": false}'))
FROM versions, unnest(ARRAY[U&'\0646\0627\0645\0647\200C\0627\06CC',
  U&'\0D26\0D43\0D15\0D4D\200C\0D38\0D3E\0D15\0D4D\0D37\0D3F', U&'\0DC1\0DCA\200D\0DBB\0DD3\0DBD\0D82\0D9A\0DCF']) name;
SELECT test.ok(is_valid_identifier(name, v))
FROM versions, unnest(ARRAY[U&'\0646\0627\0645\0647\0627\06CC',
  U&'\0D26\0D43\0D15\0D4D\0D38\0D3E\0D15\0D4D\0D37\0D3F']) name;
SELECT test.ok(is_valid_identifier(name, v, 'display_name')) FROM versions,
  unnest(ARRAY[U&'\0DC1\0DCA\200D\0DBB\0DD3 \0DBD\0D82\0D9A\0DCF', U&'\0DC1\0DCA\0DBB\0DD3 \0DBD\0D82\0D9A\0DCF']) name;
SELECT test.is((SELECT array_agg(code) FROM identifier_problems(name, v)), '{invisible}') FROM versions,
  unnest(ARRAY[U&'a\200Cb', U&'\0627\200C\0645', U&'\0645\200D\0645', U&'\0D15\0D4D\200C', U&'\0DC1\200D\0DBB']) name;
SELECT test.is(array_agg(is_valid_identifier(U&'\0645\200C\064E\0627', v) ORDER BY v), '{t,f}')
FROM unnest('{17,18}'::uts39_version[]) v;

-- 3.2 and 3.3.
SELECT test.is(format('%s %s', name, is_valid_identifier(name, v, policy::identifier_policy)), format('%s %s', name,
  valid))
FROM versions, (VALUES
  ('email', true, ARRAY['"Joey" <joe31834@gmail.com>', 'joe31834@gmail.com', 'a.b+c@пример.рф',
    '"Ωmega 🙂" <山田@example.jp>',
    U&'"\05D0\200F" <a@b.c>']),
  ('email', false, ARRAY['.a@b.c', 'a.@b.c', 'a..b@c.d', 'a b@c.d', 'pаy@b.c', 'a@pаy.c', U&'u\0308@b.c', 'ب1١@b.c',
    '@b.c',
    '·a@b.c', 'ab', U&'a\200Db@c.d', U&'"\202E" <a@b.c>', U&'"u\0308" <a@b.c>', U&'"x\0301\0301" <a@b.c>',
      '"a" a@b.c']),
  ('domain', true, ARRAY['circle.com', 'сігсӏе.рф', 'xn--e1afmkfd.xn--p1ai', 'Bücher.example']),
  ('domain', false, ARRAY['pаypal.com', 'xn--pypal-4ve.com', 'a..b', '-a.b', 'a_b.c', 'xn--a.com', 'xn--ls8h.la',
    repeat('a', 64) || '.com', '1א.com'])) t (policy, valid, names), unnest(names) name;

-- 4: the prototype of a ligature, the example of bidiSkeleton, and a line of the data file.
SELECT test.is(skeleton_text(to_skeleton(name, v)), key) FROM versions, (VALUES
  ('œ', 'oe'), (U&'A1<\05E9\05C2', U&'Al<\05E9\0307'), (U&'\0391\05E9\05BA>1', U&'Al<\05E9\0307'),
  (U&'\0441', 'c'), (U&'\2CA5', 'c'), (U&'\03F2', 'c')) t (name, key);
SELECT test.ok(NOT is_confusable(U&'A1<\05E9\05C2', U&'\0391\05E9\05BA>1', v, '{rtl,internal}')) FROM versions;
SELECT test.is(confusable_class(a, b, v), class) FROM versions, (VALUES
  (U&'\01C9eto', 'ljeto', 'single_script'), ('paypal', 'pаypal', 'mixed_script'), ('scope', 'ѕсоре', 'whole_script'),
  ('scope', 'scone', NULL)) t (a, b, class);

-- 4.1 and 4.2.
SELECT test.ok('Latn' = ANY (whole_script_confusables('ѕсоре', v))
  AND 'Cyrl' = ANY (whole_script_confusables('circle', v))
  AND NOT has_whole_script_confusable('жёлудь', v) AND has_mixed_script_confusable('жёлудь', v)
  AND has_single_script_confusable('modern', v)) FROM versions;

-- 5.1, table 1a.
SELECT test.is(resolved_scripts(name, v), scripts::text[]), test.is(is_mixed_script(name, v), scripts = '{}')
FROM versions, (VALUES
  ('Circle', '{Latn}'), (U&'\0421\0456\0433\0441\04C0\0435', '{Cyrl}'), (U&'\0421ir\0441l\0435', '{}'), ('Circ1e',
    '{Latn}'),
  (U&'C\+01D5C2\+01D5CB\+01D5BC\+01D5C5\+01D5BE', '{Latn}'),
  (U&'\+01D5A2\+01D5C2\+01D5CB\+01D5BC\+01D5C5\+01D5BE', '{Zyyy}'),
  (U&'\3006\5207', '{Hanb,Hani,Jpan,Kore}'), (U&'\306D\30AC', '{Jpan}')) t (name, scripts);
SELECT test.is(covering_scripts(U&'\0421ir\0441l\0435', v), '{Cyrl,Latn}'),
  test.is(cardinality(covering_scripts(U&'\3006\5207', v)), 1) FROM versions;

-- 5.2.
SELECT test.is(restriction_level_of(name, v), level::restriction_level) FROM versions, (VALUES
  ('Circle', 'ascii_only'), ('Müller', 'single_script'), ('ねガ', 'single_script'), ('aねガ切', 'highly_restrictive'),
  ('a한切', 'highly_restrictive'), ('aאב', 'moderately_restrictive'), ('Ωmega', 'minimally_restrictive'),
  ('Teχ', 'minimally_restrictive'), ('HλLF-LIFE', 'minimally_restrictive'), ('Toys-Я-Us', 'minimally_restrictive'),
  ('I♥NY', 'unrestricted')) t (name, level);

-- 5.3.
SELECT test.is(number_systems(U&'\0660\06F0', v), ARRAY[U&'\0660', U&'\06F0']), test.ok(has_mixed_numbers(U&'\09EA8',
  v)),
  test.ok(NOT has_mixed_numbers('a12²', v)) FROM versions;

-- 5.4.
SELECT test.ok('de' = ANY (exemplar_locales('Straße')) AND 'en' <> ALL (exemplar_locales('Straße'))),
  test.is(exemplar_locales('ßж'), '{}');
SELECT test.is((SELECT array_agg(code) FROM identifier_problems(name, v)), ARRAY[code]) FROM versions, (VALUES
  (U&'x\0301\0301', 'repeated_mark'), (U&'x\0300\0301\0302\0303\0304', 'too_many_marks'), (U&'i\0307', 'hidden_mark')
  ) t (name, code);
SELECT test.ok(is_confusable(U&'\0BB6\0BCD\0BB0\0BC0', U&'\0BB8\0BCD\0BB0\0BC0', v, '{caseless}')) FROM versions;
SELECT test.is(array_agg(mixes_han_variants(name)), '{t,f,f,f}') FROM unnest('{汉語,汉语,漢語,汉語の}'::text[]) name;
