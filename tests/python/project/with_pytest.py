import pytest
from test_isolation import leave_traces


@pytest.mark.parametrize("turn", [1, 2])
@pytest.mark.django_db(databases="__all__", transaction=True)
def test_nothing_leaks(turn):
    leave_traces()
