import pytest

from replpaths.errors import InputError
from replpaths.formats import AmbiguousError
from tests.formats.helpers import edges, notices, read


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,0,2,7\nb,0,0,-1.5\nc,0,0,0",
        "3;a;b;c\na;0;2;7\nb;0;0;-1,5\nc;0;0;0",
        "from/to,a,b,c\na,,2,7\nb,,,-1.5\nc,,,",
        ",c,b,a\na,7,2,-\nb,-1.5,-,-\nc,-,-,-",
        "Distances\n\n,a,b,c\na,0,2,7\nb,INF,0,-1.5\nc,∞,inf,0",
        "   a  b  c\na  0  2  7\nb  0  0 -1.5\nc  0  0  0",
        "a b c\na - 2 7\nb - - -1.5\nc - - -",
        "\ta\tb\tc\na\t\t2\t7\nb\t\t\t-1.5\nc\t\t\t",
        ",A,B,C\na,0,2,7\nb,0,0,-1.5\nc,0,0,0",
        "a,b,c\n0,2,7\n0,0,-1.5\n0,0,0",
        "a,0,2,7\nb,0,0,-1.5\nc,0,0,0",
        ",a,b,c\na,,2,7\nb,,,-1.5\nc",
    ],
)
def test_labelled(text):
    assert edges(text) == [("a", "b", 2), ("a", "c", 7), ("b", "c", -1.5)]
    assert read(text).format == "matrix"


@pytest.mark.parametrize(
    "text",
    [
        "0,2,7\n0,0,1.5\n0,0,0",
        "0 2 7\n0 0 1,5\n0 0 0",
        "0\t2\t7\n0\t0\t1.5\n0\t0\t0",
        ",2,7\n,,1.5\n,,",
        "3\n0 2 7\n0 0 1.5\n0 0 0",
        "0.000e+00 2.000e+00 7.000e+00\n0.000e+00 0.000e+00 1.500e+00\n0.000e+00 0.000e+00 0.000e+00",
        "[[0, 2, 7],\n [0, 0, 1.5],\n [0, 0, 0]]",
        "[[null, 2, 7], [null, null, 1.5], [null, null, null]]",
        "[[0.  2.  7. ]\n [0.  0.  1.5]\n [0.  0.  0. ]]",
        "{0, 2, 7},\n{0, 0, 1.5},\n{0, 0, 0}",
        ",0,1,2\n0,0,2,7\n1,0,0,1.5\n2,0,0,0",
        "0,1,2\n0,2,7\n0,0,1.5\n0,0,0",
    ],
)
def test_numbered(text):
    assert edges(text) == [("0", "1", 2), ("0", "2", 7), ("1", "2", 1.5)]


def test_zero_is_no_edge_unless_missing_edges_are_marked_another_way():
    assert "read as no edge" in notices(",a,b\na,-,0\nb,4,-")
    marked = ",a,b,c\na,0,0,inf\nb,inf,0,3\nc,inf,inf,0"
    assert edges(marked) == [("a", "b", 0), ("b", "c", 3)]
    assert "edge of weight 0" in notices(marked)


def test_a_large_number_for_no_edge_gets_a_notice():
    assert '"9999" is read as a weight' in notices(",a,b\na,0,9999\nb,4,0")


def test_a_symmetric_matrix_is_directed_until_switched():
    text = "0 1 2\n1 0 3\n2 3 0"
    assert len(edges(text)) == 6
    assert edges(text, directed=False) == [("0", "1", 1), ("0", "2", 2), ("1", "2", 3)]


def test_labels_that_look_like_an_edge_tables_header():
    assert edges("s,t,u,v\n0,1,0,0\n0,0,2,0\n0,0,0,3\n0,0,0,0") == [
        ("s", "t", 1),
        ("t", "u", 2),
        ("u", "v", 3),
    ]


@pytest.mark.parametrize(
    "text",
    ["1,2,5\n2,3,4\n1,3,7", "0 1 5\n1 2 3\n0 2 9", "0 1\n1 2", "a,b,c\n1,2,5\n2,3,4\n1,3,7", "a,1,5\nb,2,3"],
)
def test_a_few_edges_that_happen_to_make_a_square_are_edges(text):
    assert read(text).format in ("csv", "text")


def test_a_square_that_makes_sense_both_ways_is_a_question():
    text = "0,1,5\n2,0,3\n1,2,0"
    with pytest.raises(AmbiguousError, match="format option") as caught:
        read(text)
    assert (caught.value.option, caught.value.choices) == ("format", ["matrix", "csv"])
    assert [len(edges(text, format=choice)) for choice in caught.value.choices] == [6, 3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",a,b,c\na,0,2,7\nb,0,0,NaN\nc,0,0,0", r'Row 3 \("b" to "c"\).*"NaN"'),
        ("a b c\na 0 2 7\nb 0 1\nc 0 0 0", "Line 3 of the matrix has 2 values"),
        (",a,a,b\na,0,1,1\na,1,0,1\nb,1,1,0", '"a" twice'),
        ("0 1 0 0 2\n1 0 3 0 0\n0 3 0 1\n0 0 1 0 1\n2 0 0 1 0", "Line 3 has 4 values"),
        ("0 1 0 0 2\n1 0 3 0 0\n0 3 0 1 0\n0 0 1 0 1", "4 rows and 5 columns"),
    ],
)
def test_faults(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
