-- What this script created in a namespace would belong to the extension, and be left out of dumps.
DO $$
DECLARE
  namespace pg_catalog.name;
BEGIN
  FOR namespace IN
    SELECT nspname FROM pg_catalog.pg_namespace
    WHERE oid OPERATOR(pg_catalog.=) ANY (SELECT confusables_internal.namespace_schemas()) ORDER BY 1
  LOOP
    RAISE WARNING 'namespace % goes on guarding its names, and needs a repair for what is new',
      pg_catalog.quote_ident(namespace)
      USING HINT = pg_catalog.format('Run SELECT * FROM confusables_verify(%L, repair => true).', namespace);
  END LOOP;
END
$$;
