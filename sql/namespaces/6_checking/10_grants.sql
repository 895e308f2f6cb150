-- Finds the grants that let a role get around the rules.

-- A grant on all functions, or a restore without privileges, shows in those that nobody would grant on purpose.
CREATE FUNCTION confusables_internal.stray_grants(namespace name)
  RETURNS TABLE (grantee oid, object text, revoking text)
  LANGUAGE sql STABLE AS $$
  WITH granted AS (
    SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
    FROM pg_namespace n JOIN pg_proc p ON pronamespace = n.oid
    LEFT JOIN confusables_internal.entry_points() e ON e.name = proname,
      CAST(substring(proname FROM '^attachment_([0-9]{1,9})_[a-z]+$') AS integer) id,
      aclexplode(coalesce(proacl, acldefault('f', proowner))) a
    WHERE nspname = namespace AND (e.name IS NOT NULL OR id IS NOT NULL) AND a.grantee NOT IN (proowner, nspowner)),
  unmeant AS (
    SELECT * FROM granted WHERE audience = 'nobody' AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) c WHERE c.id = granted.id AND grantee IN (
        confusables_internal.owner_of(c.tbl),
          (SELECT proowner FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, c.id, 'trigger')))))
  SELECT grantee, oid::regproc::text,
    format('REVOKE ALL ON FUNCTION %s FROM %s CASCADE', oid::regprocedure, confusables_internal.grantee_sql(grantee))
  FROM granted
  WHERE (oid, grantee) IN (SELECT oid, grantee FROM unmeant) OR (grantee IN (SELECT grantee FROM unmeant)
    AND (audience = 'staff' OR (grantee = 0 AND audience = 'anyone' AND (proacl IS NULL OR proname !~ '^problems'))))
  UNION
  SELECT a.grantee, c.oid::regclass::text, format(
    'REVOKE INSERT, UPDATE, DELETE, TRUNCATE, TRIGGER ON %s FROM %s CASCADE', c.oid::regclass,
      confusables_internal.grantee_sql(a.grantee))
  FROM pg_namespace n JOIN pg_class c ON relnamespace = n.oid
  JOIN confusables_internal.namespace_tables() t ON t.name = relname,
    aclexplode(relacl) a
  WHERE nspname = namespace AND is_private AND a.grantee NOT IN (relowner, nspowner)
    AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER')
$$;
COMMENT ON FUNCTION confusables_internal.stray_grants IS
  'the grants in a namespace that come from habit or from a restore';

CREATE FUNCTION confusables_internal.grant_faults(namespace name) RETURNS TABLE (problem text, detail text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT CASE grantee WHEN 0 THEN 'public_function' ELSE 'stray_grant' END,
    CASE grantee WHEN 0 THEN 'anyone may call its functions, or write its tables'
      ELSE format('role %s may use %s, which is not for it', grantee::regrole, min(object COLLATE "C")) END
  FROM confusables_internal.stray_grants(namespace)
  -- What is granted to all is harmless until someone may use the schema.
  WHERE grantee <> 0
    OR EXISTS (SELECT FROM pg_namespace, aclexplode(nspacl) a WHERE nspname = namespace AND a.grantee <> nspowner)
    OR EXISTS (SELECT FROM pg_auth_members WHERE roleid IN ('pg_read_all_data'::regrole, 'pg_write_all_data'::regrole))
  GROUP BY grantee ORDER BY grantee
$$;
COMMENT ON FUNCTION confusables_internal.grant_faults IS 'the roles that can reach what those grants open';

CREATE PROCEDURE confusables_internal.revoke_stray_grants(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  g record;
  statement text;
BEGIN
  FOR g IN
    SELECT grantee, string_agg(object, ', ' ORDER BY object COLLATE "C") AS objects, array_agg(revoking) AS statements
    FROM confusables_internal.stray_grants(namespace) GROUP BY grantee
  LOOP
    FOREACH statement IN ARRAY g.statements LOOP
      EXECUTE statement;
    END LOOP;
    RAISE NOTICE 'revoked from %: %', confusables_internal.grantee_sql(g.grantee), g.objects
      USING HINT = 'Grant by name what a role should have.';
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.revoke_stray_grants IS 'revokes those grants, and says so';
