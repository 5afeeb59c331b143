"""The user's word on a table: its ends, what means no edge, the separator and the lines."""

import pickle

import pytest

from replpaths import InputError, read_graph
from replpaths.formats import AmbiguousError
from replpaths.formats.options import Preview
from tests.formats.helpers import edges, edges_of, notices, read, workbook

PATH = [("a", "b", 2), ("b", "c", 3)]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Line,Here,There,km\nRed,a,b,2\nRed,b,c,3", {"ends": ("here", " THERE")}),
        ("My lines\nLine,Here,There,km\nRed,a,b,2\nRed,b,c,3", {"ends": ["Here", "column 3"]}),
        ("from,to,km\nb,a,2\nc,b,3", {"ends": ("to", "from")}),
        ("from,to,cost,km\na,b,9,2\nb,c,9,3", {"weight": "column 4"}),
        ("2 a b\n3 b c", {"ends": ("column 2", "column 3")}),
        ('[{"p": "a", "q": "b", "w": 2}, {"p": "b", "q": "c", "w": 3}]', {"ends": ("p", "q")}),
        ("a,b,2\nb,c,3\na,c,999.0", {"no_edge": 999}),
        ("a,b,2\nb,c,3\na,c,closed\nc,a,Closed\nc,b,closed", {"no_edge": "closed"}),
        ("from,to,km\na,b,2\nb,c,3\na,c,", {"no_edge": "empty"}),
        ("a,b,2\nb,c,3\na,c,inf", {"no_edge": float("inf")}),
        ("digraph { a -> b [weight=2]; b -> c [weight=3]; c -> a [weight=-1] }", {"no_edge": -1}),
        (",a,b,c\na,0,2,\nb,0,0,3\nc,0,0,0", {"no_edge": 0}),
        ("a::b::2\nb::c::3", {"separator": "::"}),
        ("a\tb\t2\nb\tc\t3", {"separator": "tab"}),
        ("x,y,1\na,b,2\nb,c,3\nTotal,,6", {"lines": (2, 3)}),
        ("a,b,2\nb,c,3\nTotal,,6", {"lines": (None, 2)}),
        ("Notes\ndigraph { a -> b [weight=2]; b -> c [weight=3] }", {"lines": (2, 99)}),
        (workbook(Sheet=[["x", "y", 1], [], ["a", "b", 2], ["b", "c", 3], ["y", "x", 1]]), {"lines": (2, 4)}),
        (workbook(Sheet=[["a~b~2"], ["b~c~3"]]), {"separator": "~"}),
    ],
    ids=lambda value: str(value)[:30] if isinstance(value, dict) else "",
)
def test_an_option_gives_the_right_graph(content, options):
    assert edges(content, **options) == PATH


def test_with_another_mark_for_no_edge_zero_is_a_weight():
    assert edges("0 0 -1\n-1 0 3\n-1 -1 0", no_edge=-1) == [("0", "1", 0), ("1", "2", 3)]
    assert list(read("a,b,2\nb,c,999", no_edge=999).graph) == ["a", "b", "c"]
    assert "takes no edge away" in notices("a,b,2", no_edge=999)


def test_messages_count_lines_as_the_file_does():
    with pytest.raises(InputError, match="Row 4"):
        read("x\ny\na,b,2\nb,c,far\nc,d,1", lines=(3, None))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"ends": "ab"}, "two different columns"),
        ({"ends": ("from", "column 1")}, "two different columns"),
        ({"ends": ("from", "till")}, 'no column "till".*"to"'),
        ({"ends": ("column 1", "column 9")}, 'no column "column 9"'),
        ({"ends": ("from", "to"), "format": "dot"}, "Only a table"),
        ({"no_edge": [1]}, "one number or word"),
        ({"separator": ""}, "cannot be the separator"),
        ({"lines": (0, 5)}, "counted from 1"),
        ({"lines": (3, 2)}, "counted from 1"),
        ({"lines": 3}, "counted from 1"),
        ({"lines": (9, None)}, "nothing from line 9"),
    ],
)
def test_a_bad_option_is_named(options, cause):
    with pytest.raises(InputError, match=cause):
        read("from,to,km\na,b,2", **options)


def test_read_graph_takes_them_all(tmp_path):
    (tmp_path / "lines.txt").write_text("junk\nQ~P~km\nb~a~2\nc~b~3\na~c~999\n")
    options = {"ends": ("P", "Q"), "no_edge": 999, "separator": "~", "lines": (2, None)}
    assert edges_of(read_graph(tmp_path / "lines.txt", directed=True, **options)) == PATH


def test_the_preview_outlasts_a_failure():
    preview = Preview()
    with pytest.raises(InputError):
        read("Roads\nfrom;to;km;note\na;b;2;x\n\nb;c;far;y", preview=preview)
    assert preview == Preview(
        {3: ["a", "b", "2", "x"], 5: ["b", "c", "far", "y"]},
        ";",
        ["from", "to", "km", "note"],
        {"from": "source", "to": "target", "km": "weight"},
    )


def test_a_question_can_be_pickled():
    error = pickle.loads(pickle.dumps(AmbiguousError("Which?", "weight", ["a", "b"])))
    assert (error.option, error.choices) == ("weight", ["a", "b"])
    assert str(error) == "Which? Set the weight option to one of: a, b."
