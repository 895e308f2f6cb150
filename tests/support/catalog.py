"""The extension as the catalogs describe it."""

from tests.support.database import Database

# Internal functions that users' own indexes, checks, triggers and namespaces name, and so their dumps too.
STORED_BY_USERS = (
    *("check_name", "is_exempt", "is_watched", "track_exemptions", "guard_exemptions"),
    # Namespaces of layout 1.
    *("attached_table", "claim_name", "counted_names", "inserts_by_statement", "name_problems", "name_truncated"),
    *("printed", "read_row", "reading_query", "release_name", "reserved_changed", "row_changed", "rows_inserted"),
    *("table_emptied", "unchanged_table"),
    # Those of layout 2.
    *("follow_row", "follow_truncate", "forget_name", "guarded_changed", "is_meant_call", "list_problems"),
    *("names_in_the_way", "read_named_row", "read_renamed", "refuse_blanket_grant", "row_problems", "suspect_names"),
    *("source_truncated", "tidy_key", "waive_rules"),
    # Those of layout 3.
    *("end_waiver", "explain_name", "folded_spelling", "guard_list"),
    *("is_own_table", "settings_type", "this_namespace", "unchanged_for_renaming"),
    # What a printed plan calls, which may be run under a later release.
    *("admission_tasks", "briefly", "carrying_tasks", "finish_change", "inside", "run_tasks", "say"),
    *("start_attaching", "start_change", "store_shortened_holds", "sweeping_tasks"),
)

MEMBERS = """
    SELECT classid, objid, pg_describe_object(classid, objid, 0) AS name, (pg_identify_object(classid, objid, 0)).schema
    FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
    WHERE (refclassid, deptype, extname) = ('pg_extension'::regclass, 'e', 'pg_confusables')
      -- Array and row types come and go with their element or table.
      AND NOT EXISTS (SELECT FROM pg_depend d WHERE (d.classid, d.objid, d.deptype) = ('pg_type'::regclass,
        pg_depend.objid, 'i'))"""

SHAPE = """CASE classid
    WHEN 'pg_proc'::regclass THEN (
      SELECT concat_ws(' ', '(' || pg_get_function_arguments(oid) || ')', '-> ' || pg_get_function_result(oid),
        CASE provolatile WHEN 'i' THEN 'immutable' WHEN 's' THEN 'stable' END, CASE WHEN proisstrict THEN 'strict' END,
        CASE proparallel WHEN 's' THEN 'parallel' END) FROM pg_proc WHERE oid = objid)
    WHEN 'pg_type'::regclass THEN (
      SELECT concat_ws(' ', typlen, typinput, typoutput, typreceive, typsend,
        (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = objid),
        (SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum) FROM pg_attribute
          WHERE attrelid = typrelid))
      FROM pg_type WHERE oid = objid)
    WHEN 'pg_class'::regclass THEN (
      SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum) FROM pg_attribute
        WHERE attrelid = objid)
    WHEN 'pg_cast'::regclass THEN (SELECT concat_ws(' ', castcontext, castmethod) FROM pg_cast WHERE oid = objid)
    END"""

BODY = """CASE classid
    WHEN 'pg_proc'::regclass THEN (SELECT concat(pg_get_functiondef(oid), proacl) FROM pg_proc WHERE oid = objid)
    WHEN 'pg_class'::regclass THEN (SELECT concat(pg_get_viewdef(oid), relacl) FROM pg_class WHERE oid = objid)
    WHEN 'pg_namespace'::regclass THEN (SELECT nspacl::text FROM pg_namespace WHERE oid = objid)
    WHEN 'pg_type'::regclass THEN (SELECT concat(typalign, typstorage, typacl) FROM pg_type WHERE oid = objid)
    WHEN 'pg_operator'::regclass THEN (
      SELECT ROW(oprcode, oprcom::regoperator, oprnegate::regoperator, oprrest, oprjoin, oprcanhash, oprcanmerge)::text
      FROM pg_operator WHERE oid = objid)
    WHEN 'pg_opfamily'::regclass THEN concat(
      ARRAY(SELECT (amopstrategy, amopopr::regoperator)::text FROM pg_amop WHERE amopfamily = objid ORDER BY 1),
      ARRAY(SELECT (amprocnum, amproc)::text FROM pg_amproc WHERE amprocfamily = objid ORDER BY 1))
    END"""


def api(db: Database) -> list[str]:
    """A line for each thing that a program or a dump can name."""
    objects = db.column(
        f"""SELECT concat_ws(': ', regexp_replace(name, '^(function [^(]*).*', '\\1'), {SHAPE}) FROM ({MEMBERS}) members
        WHERE schema IS DISTINCT FROM 'confusables_internal' OR substring(name FROM '\\.(\\w+)\\(') = ANY (%s)
          OR name = 'type confusables_internal.named_row'""",
        list(STORED_BY_USERS),
    )
    symbols = db.column("SELECT 'symbol ' || prosrc FROM pg_proc WHERE probin = '$libdir/pg_confusables'")
    return sorted(objects + symbols)


def definitions(db: Database) -> dict[str, tuple[str, ...]]:
    """Each object's shape, body and comment."""
    comment = "(SELECT description FROM pg_description WHERE (classoid, objoid, objsubid) = (classid, objid, 0))"
    return {
        name: tuple(rest) for name, *rest in db(f"SELECT name, {SHAPE}, {BODY}, {comment} FROM ({MEMBERS}) members")
    }
