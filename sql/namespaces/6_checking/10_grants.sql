-- Finds the grants that let a role get around the rules.

-- A grant on all functions, or a restore without privileges, shows in those that nobody would grant on purpose.
CREATE FUNCTION confusables_internal.stray_grants(namespace name)
  RETURNS TABLE (grantee oid, object text, revoking text)
  LANGUAGE sql STABLE AS $$
  WITH granted AS (
    SELECT p.oid, proname, proacl, a.grantee, coalesce(audience, 'nobody') AS audience, id
    FROM pg_namespace n CROSS JOIN confusables_internal.functions_in(namespace) p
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
  -- Revoking a privilege on a table revokes it on each column too.
  SELECT a.grantee, c.oid::regclass::text, format('REVOKE %s ON %s FROM %s CASCADE',
    string_agg(DISTINCT privilege_type, ', '), c.oid::regclass, confusables_internal.grantee_sql(a.grantee))
  FROM pg_namespace, confusables_internal.namespace_tables() t, confusables_internal.relation_in(namespace, t.name) c,
    LATERAL (SELECT relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid
      AND NOT attisdropped) acls (acl),
    aclexplode(acl) a
  WHERE nspname = namespace AND a.grantee NOT IN (relowner, nspowner) AND CASE t.name
    WHEN 'flagged' THEN privilege_type NOT IN ('SELECT', 'DELETE')
    ELSE is_private AND privilege_type IN ('INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'TRIGGER') END
  GROUP BY a.grantee, c.oid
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
