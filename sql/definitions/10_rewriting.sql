-- Reads and rewrites definitions as the server prints them: with every name qualified and every constant typed.

CREATE FUNCTION confusables_internal.printed_name(function oid) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT concat(nullif(pronamespace::regnamespace::text, 'pg_catalog') || '.', quote_ident(proname))
  FROM pg_proc WHERE oid = function
$$;
COMMENT ON FUNCTION confusables_internal.printed_name IS 'a function''s name as it stands in a definition';

CREATE FUNCTION confusables_internal.versioned_functions() RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT oid FROM pg_proc, confusables_internal.own_type('uts39_version') version
  WHERE oid = ANY (ARRAY(SELECT confusables_internal.members('pg_proc')))
    AND version::oid = ANY (proargtypes) AND 'version' = ANY (proargnames) AND provolatile = 'i'
$$;
COMMENT ON FUNCTION confusables_internal.versioned_functions IS 'the functions whose results depend on a version';

-- A version is rewritten only where it is a whole argument of a call. Elsewhere, its meaning is the user's.
CREATE FUNCTION confusables_internal.scan(
  definition text, target text, OUT versions text[], OUT obstacle text, OUT rewritten text)
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  version_type CONSTANT pg_catalog.text := confusables_internal.own_type('uts39_version');
  key_type CONSTANT pg_catalog.text := confusables_internal.own_type('skeleton');
  versioned CONSTANT pg_catalog.text[] := ARRAY(
    SELECT confusables_internal.printed_name(confusables_internal.versioned_functions()));
  tokens pg_catalog.text[] := confusables_internal.tokens(definition);
  -- For each open bracket: 'group', 'call', or 'unpinned' for a call that still lacks its version.
  brackets pg_catalog.text[] := '{}'::text[];
  token pg_catalog.text;
  type pg_catalog.text;
  first integer;
  last integer;
  version pg_catalog.text;
BEGIN
  versions := '{}';
  FOR n IN 1..cardinality(tokens) LOOP
    token := rtrim(tokens[n], E' \n');
    IF token IN ('(', '[') THEN
      brackets := CASE WHEN token = '[' THEN 'group' WHEN tokens[n - 1] = ANY (versioned) THEN 'unpinned'
        WHEN tokens[n - 1] COLLATE "C" ~ '[a-z0-9_"]\Z' THEN 'call' ELSE 'group' END || brackets;
    ELSIF token IN (')', ']') THEN
      IF brackets[1] = 'unpinned' THEN
        obstacle := coalesce(obstacle, 'its version is not pinned to a constant');
      END IF;
      brackets := brackets[2:];
    ELSIF starts_with(token, '''') AND tokens[n + 1] = '::' THEN
      first := n;
      last := n + 2;
      -- A version that came as text or varchar is printed as ('17'::text)::uts39_version.
      FOR closing IN n + 3..n + 4 LOOP
        IF tokens[n - 1] = '(' AND tokens[closing:closing + 1] = '{),::}'
          AND rtrim(tokens[closing + 2]) = version_type THEN
          first := n - 1;
          last := closing + 2;
        END IF;
      END LOOP;
      type := rtrim(tokens[last], E' \n');
      CONTINUE WHEN type NOT IN (version_type, key_type);
      version := (SELECT m[1] || coalesce(m[2], '.0') FROM regexp_match(token, '([0-9]+)(\.[0-9]+)?') m);
      versions := array_remove(versions, version) || array_remove(ARRAY[version], NULL);
      IF type = version_type AND brackets[1 + n - first] <> 'group'
        AND rtrim(tokens[first - 1]) IN ('(', ',', '=>') AND rtrim(tokens[last + 1], E' \n') IN (')', ',')
      THEN
        brackets[1 + n - first] := 'call';
        tokens[n] := quote_literal(coalesce(target, version));
      ELSE
        obstacle := format('it holds the constant %s::%s', token, type);
      END IF;
    END IF;
  END LOOP;
  rewritten := array_to_string(tokens, '');
END
$$;
COMMENT ON FUNCTION confusables_internal.scan IS
  'the versions in a definition, why it cannot be rewritten, and else the definition for another version';

CREATE FUNCTION confusables_internal.retarget(definition text, target text) RETURNS text
  LANGUAGE sql STABLE STRICT AS $$
  SELECT CASE WHEN obstacle IS NULL THEN rewritten ELSE definition END
    FROM confusables_internal.scan(definition, target)
$$;
COMMENT ON FUNCTION confusables_internal.retarget IS 'a definition for another version, if it can be rewritten';

CREATE FUNCTION confusables_internal.calls(expression text, function name) RETURNS TABLE (call text, arguments text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH token AS (
    SELECT *, sum(CASE left(text, 1) WHEN '(' THEN 1 WHEN ')' THEN -1 ELSE 0 END) OVER (ORDER BY n) AS depth
    FROM unnest(confusables_internal.tokens(expression)) WITH ORDINALITY t (text, n))
  SELECT callee.text || arguments, arguments
  FROM token callee, LATERAL (
    SELECT string_agg(text, '' ORDER BY n) AS arguments FROM token
    WHERE n > callee.n AND n <= (SELECT min(n) FROM token WHERE n > callee.n AND depth = callee.depth)) list
  WHERE callee.text = (SELECT confusables_internal.printed_name((confusables_internal.own_functions(function))[1]))
  ORDER BY callee.n
$$;
COMMENT ON FUNCTION confusables_internal.calls IS 'the calls of one of the extension''s functions in an expression';

CREATE FUNCTION confusables_internal.without_raising(expression text) RETURNS text
  LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  found_call pg_catalog.record;
BEGIN
  FOR found_call IN
    SELECT call, format('%s.is_valid_identifier%s', confusables_internal.home(), arguments) AS quiet
    FROM confusables_internal.calls(expression, 'assert_identifier')
    UNION ALL
    SELECT call, format('(confusables_internal.refusal%s IS NULL)', arguments)
    FROM confusables_internal.calls(expression, 'check_name')
  LOOP
    expression := replace(expression, found_call.call, found_call.quiet);
  END LOOP;
  RETURN expression;
END
$$;
COMMENT ON FUNCTION confusables_internal.without_raising IS 'an expression that is false where this one raises';

CREATE FUNCTION confusables_internal.reason_sql(expression text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT 'COALESCE(' || string_agg(reason, ', ') || ')' FROM (
    SELECT format('(SELECT message FROM %s.identifier_problems%s LIMIT 1)', confusables_internal.home(), arguments)
    FROM unnest('{assert_identifier,is_valid_identifier}'::name[]) function,
      confusables_internal.calls(expression, function)
    UNION ALL
    SELECT 'confusables_internal.refusal' || arguments FROM confusables_internal.calls(expression, 'check_name')
  ) reasons (reason)
$$;
COMMENT ON FUNCTION confusables_internal.reason_sql IS 'SQL for why the policies in an expression refuse a row';
