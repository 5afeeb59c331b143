"""Every method on the small graphs that each catch one mistake."""

import pytest

import replpaths
from tests import brute
from tests.solvers.methods import GENERAL

SOLVABLE = [name for name, expected in brute.EXPECTED.items() if "error" not in expected]


@pytest.mark.parametrize("method", GENERAL)
@pytest.mark.parametrize("name", SOLVABLE)
def test_case(name, method):
    expected, G = brute.EXPECTED[name], brute.case(name)
    result = replpaths.replacement_paths(G, "s", "t", method, z=expected["z"])
    assert (result.path, result.length) == (expected["path"], expected["length"])
    assert [r.length for r in result.replacements] == expected["replacements"]
    brute.check_result(G, "s", "t", result)


@pytest.mark.parametrize("method", GENERAL)
def test_negative_cycle_is_named(method):
    with pytest.raises(replpaths.NegativeCycleError, match="x → y → x has total -2") as caught:
        replpaths.replacement_paths(brute.case("negative_cycle"), "s", "t", method)
    assert caught.value.cycle == ["x", "y"]
