-- Fills `unpacked` with the statements for Unicode data and comments. portable/packing.py explains the format.
DECLARE
  digits CONSTANT pg_catalog.text := '@digits@';
  joiners CONSTANT pg_catalog.text[] := ARRAY['', '-', '","', '":"', ','];
  spelling CONSTANT pg_catalog.bytea := convert_to(translate(packed, digits || E'\r\n ', (
    SELECT string_agg(chr(n), '' ORDER BY n) FROM generate_series(1, length(digits)) n)), 'UTF8');
  place integer := 0;
  digit integer;
  number integer := 0;
  meaning_count integer;
  meanings integer[] := '{}';
  meaning integer;
  distance integer;
  symbols integer[] := '{}';
  symbol_count integer := 0;
  symbol integer;
  kind integer;
  last integer[] := '{0, 0, 0, 0, 0}';
  previous integer := 0;
  pieces pg_catalog.text[] := '{}';
BEGIN
  IF encode(sha256(convert_to(translate(packed, E'\r\n ', ''), 'UTF8')), 'hex') <> '@digest@' THEN
    RAISE data_corrupted USING
      MESSAGE = 'the Unicode data in this script has been altered', HINT = 'Take a fresh copy of the script.';
  END IF;

  -- Reads one number after the other, and turns codes into symbols.
  WHILE place < length(spelling) LOOP
    digit := get_byte(spelling, place) - 1;
    place := place + 1;
    IF digit >= @last_digits@ THEN
      number := number * (length(digits) - @last_digits@) + digit - @last_digits@ + 1;
      CONTINUE;
    END IF;
    number := number * @last_digits@ + digit;
    meaning := meanings[number + 1];
    IF meaning_count IS NULL THEN
      meaning_count := number;
    ELSIF cardinality(meanings) < meaning_count THEN
      meanings := array_append(meanings, number);
    ELSIF meaning % 3 = 0 THEN
      symbol_count := symbol_count + 1;
      symbols[symbol_count] := meaning / 3;
    ELSE
      distance := 0;
      FOR n IN 0..meaning % 3 LOOP
        distance := distance * length(digits) + get_byte(spelling, place + n) - 1;
      END LOOP;
      place := place + meaning % 3 + 1;
      FOR n IN symbol_count + 1..symbol_count + meaning / 3 LOOP
        symbols[n] := symbols[n - distance];
      END LOOP;
      symbol_count := symbol_count + meaning / 3;
    END IF;
    number := 0;
  END LOOP;

  -- A symbol is five times a value, plus its joiner. A value is an ASCII character, or else a step up or down.
  FOREACH symbol IN ARRAY symbols LOOP
    IF symbol < 128 * 5 THEN
      pieces := array_append(pieces, joiners[symbol % 5 + 1] || chr(symbol / 5));
      CONTINUE;
    END IF;
    kind := symbol % 5 + 1;
    number := symbol / 5 - 128;
    previous := CASE WHEN kind > 2 THEN last[kind] ELSE previous END
      + CASE number % 2 WHEN 0 THEN number / 2 ELSE -(number + 1) / 2 END;
    last[kind] := previous;
    pieces := array_append(pieces, joiners[kind] || CASE WHEN kind = 5 THEN previous::text
      ELSE E'\\u' || translate(CASE WHEN previous <= 65535 THEN lpad(to_hex(previous), 4, '0')
        ELSE to_hex(55232 + previous / 1024) || E'\\u' || to_hex(56320 + previous % 1024) END, 'abcdef', 'ABCDEF') END);
  END LOOP;
  unpacked := string_to_array(array_to_string(pieces, ''), chr(1));
END;
