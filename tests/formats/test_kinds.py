"""More inputs of the kinds in trouble/, as people write them. A bar stands for a line's end."""

import datetime
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

from replpaths.errors import InputError
from tests.formats.helpers import edges, edges_of, notices, read, workbook


def shown(text, **options):
    graph = read(text.replace("|", "\n"), **options).graph
    return " ".join(f"{u}{'>' if graph.is_directed() else '-'}{v}={w}" for u, v, w in edges_of(graph))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Adjacency list:|s: a(2), t(9) # start|a: t(3)|t: -", "a>t=3 s>a=2 s>t=9"),
        ("s: a 2 t 9|a: t 3", "a>t=3 s>a=2 s>t=9"),
        ("s,a(2),t(9)|a,t(3)", "a>t=3 s>a=2 s>t=9"),
        ("s: a -> t -> NULL|a: t -> NULL", "a>t=1 s>a=1 s>t=1"),
        ("1: 2,3|2: 3,4", "1>2=1 1>3=1 2>3=1 2>4=1"),
        ("3|Node 0: 1(4) 2(-3)|Node 1: 2(1,5)|Node 2:", "0>1=4 0>2=-3 1>2=1.5"),
        ("g:1 g:2 5|g:2 g:3|g:1 g:3 4", "g:1>g:2=5 g:1>g:3=4 g:2>g:3=1"),
        ("Line 1: North,b,3|Line 2: South,c,4", "Line 1: North>b=3 Line 2: South>c=4"),
        ('{"graph": {"s": [{"to": "a", "cost": 2}]}, "directed": false}', "a-s=2"),
        ('{"source": ["s", "a"], "target": ["a", "t"], "weight": [2, 3]}', "a>t=3 s>a=2"),
        ("[[(1, 2), (2, 9)], [(2, 3)], []]", "0>1=2 0>2=9 1>2=3"),
        ("G = {('s', 'a'): 2, ('a', 't'): -3}", "a>t=-3 s>a=2"),
        ("import math|INF = math.inf|m = [[0, 2, INF],|  [INF, 0, 3],|  [INF, INF, 0]]", "0>1=2 1>2=3"),
        ("[('s', 'a', {'weight': 2}), ('a', 't', {'weight': 3})]", "a>t=3 s>a=2"),
        ("const g = { s: {a: 2}, a: {t: 3}, };", "a>t=3 s>a=2"),
        ('{"nodes": [{"id": 1}, {"id": "1"}], "links": [{"source": 1, "target": "1"}]}', '1>"1"=1'),
        ('{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": "1", "target": "2"}]}', "1>2=1"),
        ("a,4,9|,b,3|,,c", "a-b=4 a-c=9 b-c=3"),
        ("3|a 0|b 4 0|c 9 3 0", "a-b=4 a-c=9 b-c=3"),
        ("0 4 9|0 3|0", "0-1=4 0-2=9 1-2=3"),
        (",a,b,c|a,0,4,9|b,0,3|c,0", "a>b=4 a>c=9 b>c=3"),
        (",a,b|a,0,4,4|b,3,0,3|,3,4,7", "a>b=4 b>a=3"),
        ("b,,a|4,a,0|0,b,3", "a>b=4 b>a=3"),
        (",a,Sum|a,0,4|Sum,3,0", "Sum>a=3 a>Sum=4"),
        (",X,Y,Z|X,0,4,X|Y,X,0,3|Z,X,X,0", "X>Y=4 Y>Z=3"),
        ("Z Y|Y X|Z X", "Y>X=1 Z>X=1 Z>Y=1"),
        ("- - 1 - -|- - - - -|- 1 - - -|- - - - -|- - - - -", "0>2=1 2>1=1"),
        ("3|A|B|C|2|A B 2|B C 3", "A>B=2 B>C=3"),
        ("A B C|A B 2|B C 3", "A>B=2 B>C=3"),
        ("from,to,w,oneway|a,b,1,-1|b,c,2,", "b>a=1 b>c=2 c>b=2"),
        ("from,to,w,bidirectional|a,b,1,1|b,c,2,0", "a>b=1 b>a=1 b>c=2"),
        ("u,v,length,oneway|1,2,5.1,False|2,1,5.2,False", "1>2=5.1 2>1=5.2"),
        ("from,to,fare|a,b,$5|b,c,$1.50", "a>b=5 b>c=1.5"),
        ("from,to,time|a,b,1:30|b,c,0:45", "a>b=90 b>c=45"),
        ("a b 5km|b c 13km", "a>b=5 b>c=13"),
        ("graph { a -- b; b -- a }", "a-b=1 a-b=1"),
        ("digraph { subgraph x { edge [weight=5] a } subgraph x { a -> b } }", "a>b=5"),
        (
            r'graph [ node [ id 1 label "a \"b\" c" ] node [ id 2 ] edge [ source 1 target 2 ] ]',
            '2-a "b" c=1',
        ),
    ],
)
def test_read_rightly(text, expected):
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("s: a(2), t(9|a: t(3)", "Line 1 is not of the form"),
        ("s -> a -> t|a -> t", "could be a path"),
        ("graph = {'s': {'a': print(1)}}", "never run"),
        ("G.add_edge('s', 'a', weight=2)", "never run"),
        (",a,b,c|a,0,4,0,5|b,4,0,3|c,0,3,0", "Row 2 of the matrix has 4 values"),
        (",a,b,c|a,0,4,0|,4,0,3|c,0,3,0", "no label"),
        (",a,b,c|a,,X,|b,,,X|c,,,", "Write 1 for an edge"),
        (",a,b,c|a,0,,|b,4,0,|c,0,3,0", "no_edge option"),
        (",a,b,c|a,0,n/a,0|b,4,0,0|c,0,3,0", "one of: 0, n/a"),
        ("from,to,km|a,b,5|Total,,5", "Row 3 has no target.*lines option"),
        ("from,to,d|a,b,5 km|b,c,300 m", "one unit"),
        ("from,to,weight|a,#REF!,1|b,c,2", "Row 2.*#REF!"),
        ("%%MatrixMarket matrix coordinate real skew|2 2 1|2 1 3", '"skew"'),
        ("a pp b c|b pp d", "SIF"),
        ("Id,Label,Group|1,A,x|2,B,y", "table of nodes"),
        ("Ash,52.1,4.1|Birch,52.3,4.6", "table of nodes"),
        ("```mermaid|graph TD;|A-->B;|```", "Mermaid"),
        ("@nodes|label|0|1|@arcs|cap|0 1 5", "LGF"),
        ("nodedef>name VARCHAR|a|b|edgedef>node1 VARCHAR,node2 VARCHAR|a,b", "GDF"),
        ('<network xmlns="x">|<nodes/></network>', 'XML.*"network"'),
        ('{"type": "FeatureCollection", "features": []}', "GeoJSON"),
        (r"s & a & 2 \\|a & t & 3 \\", "LaTeX"),
        ("s:|  a: 2|a:|  t: 3", "YAML"),
    ],
)
def test_refused_by_name_and_without_advice_to_drop_the_weights(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        shown(text)
    assert "to none" not in str(caught.value)


def test_a_numpy_file_is_named():
    with pytest.raises(InputError, match=r"NumPy.*savetxt"):
        read(b"\x93NUMPY\x01\x00v\x00")


def test_advice_that_is_given_leads_to_the_graph():
    assert shown("1 2 3|2 3|3", format="adjacency") == "1>2=1 1>3=1 2>3=1"
    assert shown("s -> a -> t|a -> t", format="adjacency") == "a>t=1 s>a=1 s>t=1"
    assert shown("a pp b|b pp c", ends=("column 1", "column 3")) == "a>b=1 b>c=1"


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("from,to,w,oneway\na,b,1,F\nb,c,2,B", '"oneway" holds "F", "B"'),
        (
            "from,to,cost,reverse_cost,weight\na,b,1,2,3",
            'Not used, so no edge runs the other way: "reverse_cost"',
        ),
        ("from,to,km,trip\na,b,1,5 min", 'not from "trip"'),
        ("from,to,trip\na,b,5-6", 'Not taken for weights: "trip"'),
        ("From zone,To zone,From stop,To stop\nN,S,a,b", 'To take "From stop" and "To stop"'),
    ],
)
def test_a_column_that_goes_unused_gets_a_notice(text, notice):
    assert notice in notices(text)


def test_formulas_without_values_matter_only_where_they_are_used():
    rows = [["from", "to", "weight", "twice"], ["a", "b", 2, "=C2*2"]]
    assert edges(workbook(Sheet=rows)) == [("a", "b", 2)]
    with pytest.raises(InputError, match=r'Row 2.*"=C2\*2" was never calculated'):
        read(workbook(Sheet=rows), weight="twice")
    with pytest.raises(InputError, match="never calculated"):
        read(workbook(Sheet=[["from", "to", "effort"], ["a", "b", "=1+1"]]))


def test_a_time_of_day_under_a_cost_is_a_duration():
    assert edges(workbook(Sheet=[["from", "to", "time"], ["a", "b", datetime.time(0, 10)]])) == [
        ("a", "b", 600)
    ]


def test_workbooks_in_threads_leave_the_warnings_as_they_were():
    data = workbook(Sheet=[["a", "b", 1]] * 300)
    before = list(warnings.filters)
    with ThreadPoolExecutor(6) as pool:
        assert len(set(pool.map(lambda _: len(edges(data)), range(18)))) == 1
    assert warnings.filters == before
