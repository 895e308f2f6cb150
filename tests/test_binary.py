"""The binary forms of the types, and COPY."""

import struct

import psycopg
import pytest


@pytest.mark.parametrize("kind", ["text", "csv", "binary"])
def test_copy_keeps_every_value(db, kind):
    db("""
        CREATE TABLE a AS
          SELECT to_skeleton(name, v, form) AS key, v, '{"allow": "é\\""}'::identifier_policy AS policy,
            '{"ignore": "é\\""}'::skeleton_tailoring AS tailoring
          FROM unnest(ARRAY['', 'a:b', E'\\t\\n\\\\"', 'שלום', NULL]) name, uts39_versions() v,
            unnest(enum_range(NULL::skeleton_form)) form;
        CREATE TABLE b (LIKE a)""")
    with db.connection.cursor().copy(f"COPY a TO STDOUT (FORMAT {kind})") as copy:
        data = b"".join(copy)
    with db.connection.cursor().copy(f"COPY b FROM STDIN (FORMAT {kind})") as copy:
        copy.write(data)
    assert db("TABLE b") == db("TABLE a") != []


@pytest.mark.parametrize(
    ("type_name", "values"),
    [
        (
            "skeleton",
            [
                b"",
                b"\x12",
                b"\x10\x00a",
                b"\x12\x08a",
                b"\x12\x10a",
                b"\x12\x00\xff",
                b"\x12\x00a\x00",
                b"\x12\x00\xed\xa0\x80",
            ],
        ),
        ("uts39_version", [b"", b"\x12", b"\x12\x01", b"\x12\x00\x00"]),
        ("identifier_policy", [b"", b"{", b"\xff", b"username\x00"]),
        ("skeleton_tailoring", [b"", b"{", b"\xff", b"{}\x00", bytes(32) + b"{}"]),
    ],
)
def test_malformed_binary_is_refused(db, type_name, values):
    db(f"CREATE TABLE t (value {type_name})")
    for value in values:
        with (
            pytest.raises(psycopg.errors.InvalidBinaryRepresentation),
            db.connection.cursor().copy("COPY t FROM STDIN (FORMAT binary)") as copy,
        ):
            copy.write(b"PGCOPY\n\xff\r\n\0" + struct.pack(">iihi", 0, 0, 1, len(value)) + value + b"\xff\xff")
