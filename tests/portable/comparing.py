"""Asks both editions the same."""

BATCH = 50_000


def answers(db, expression, names, *values):
    query = f"SELECT ({expression})::text FROM unnest(%s::text[]) WITH ORDINALITY given (name, n) ORDER BY n"
    return db.column(query, *values, names)


def assert_same(native, portable, expression, names, *values):
    """The expression reads `name`."""
    assert names
    for start in range(0, len(names), BATCH):
        batch = names[start : start + BATCH]
        expected, found = (answers(db, expression, batch, *values) for db in (native, portable))
        differences = [ascii(row) for row in zip(batch, expected, found, strict=True) if row[1] != row[2]]
        assert not differences, "\n".join([f"{expression} {values}: {len(differences)} differ", *differences[:5]])
