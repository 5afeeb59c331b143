import codecs
import datetime
import gzip
import io
import zipfile

import networkx as nx
import pytest

from replpaths.errors import InputError
from replpaths.formats import FORMATS, NO_WEIGHTS, AmbiguousError, read_graph
from tests.formats.helpers import edges, edges_of, notices, read, workbook

CLEAN = "source,target,weight\ns,a,2\na,t,1.5\ns,t,-7\n"
EDGES = [("a", "t", 1.5), ("s", "a", 2), ("s", "t", -7)]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n"),
        CLEAN.replace("\n", ",,\n,,,,\n"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", "\t\t"),
        CLEAN.replace("-", "−"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", " ").replace(".", ","),
        CLEAN.replace("1.5", '"1,5"'),
        CLEAN.replace("source,target,weight", "FROM,To,Cost"),
        CLEAN.replace("source,target,weight", "u,v,w"),
        CLEAN.replace("source,target,weight", "Von,Nach,Entfernung (km)"),
        CLEAN.replace("source,target,weight", "City 1,City 2,Stops"),
        CLEAN.replace("source,target,weight", "Eka,Toka,Paino"),
        CLEAN.replace("source,target,weight", "# source, target, weight"),
        CLEAN.replace("source,target,weight", "#source,target,weight"),
        CLEAN.replace("\n", ";;\n"),
        "".join(f'"{line}"\n' for line in CLEAN.split()),
        f"```csv\n{CLEAN}```",
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Roads, 2024\n\n" + CLEAN,
        "Roads from here to there,,\n,,\n" + CLEAN,
        '# a "comment, with a quote\n' + CLEAN + "# another, one\n",
        CLEAN.replace("s,t", "source,target,weight\ns,t"),
        "s,a,2\na,t,1.5\ns,t,-7",
        "s;a;2\na;t;1,5\ns;t;-7",
        "My roads\ns,a,2\na,t,1.5\ns,t,-7",
        "s,a,road,2\na,t,rail,1.5\ns,t,road,-7",
        '"source","target","weight"\n"s","a","2"\n"a","t","1.5"\n"s","t","-7"',
        'weight,note,target,source\n2,x,a,s\n1.5,"two\nlines",t,a\n-7,,t,s',
        "source,from,to,weight\nweb,s,a,2\nweb,a,t,1.5\nbook,s,t,-7",
        ",source,target,weight\n0,s,a,2\n1,a,t,1.5\n2,s,t,-7",
        ",,\n,source,target,weight\n,s,a,2\n,a,t,1.5\n,s,t,-7",
        "link_id,from_node,to_node,capacity,length\n1,s,a,90,2\n2,a,t,80,1.5\n3,s,t,70,-7",
        "source_x,source,target_x,target,source_degree,km\n0,s,1,a,2,2\n1,a,2,t,1,1.5\n0,s,2,t,2,-7",
        '"from" "to" "weight"\n"1" "s" "a" 2\n"2" "a" "t" 1.5\n"3" "s" "t" -7',
        "| from | to | cost |\n|---|---|--:|\n| s | a | 2 |\n| a | t | 1.5 |\n| s | t | -7 |",
    ],
)
def test_a_table_as_people_save_it_reads_like_the_clean_one(text):
    reading = read(text)
    assert edges_of(reading.graph) == EDGES
    assert type(reading.graph) is nx.DiGraph
    assert len(reading.graph) == 3
    assert not reading.direction_stated


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"],
)
def test_encodings(encoding):
    data = "from,to\nZürich,Genève\nGenève,Málaga\n".encode(encoding)
    assert list(read(data).graph) == ["Zürich", "Genève", "Málaga"]
    assert ("not UTF-8" in notices(data)) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1251", ["Москва", "Казань", "Самара"]),
        ("cp1250", ["Łódź", "Wrocław", "Poznań"]),
        ("cp932", ["とうきょう", "おおさか", "なごや"]),
    ],
)
def test_code_pages_of_other_languages(encoding, names):
    assert list(read("from,to\n{0},{1}\n{1},{2}\n".format(*names).encode(encoding)).graph) == names


def test_a_damaged_file_that_calls_itself_utf8_is_not_guessed_at():
    with pytest.raises(InputError, match="damaged at byte"):
        read(codecs.BOM_UTF8 + b"from,to\nZ\xfcrich,Bern\n")


def test_a_stray_byte_leaves_the_other_names_alone():
    data = "from,to\nZürich,Genève\n".encode() + "Genève,Bern".encode("latin-1")
    assert list(read(data).graph) == ["Zürich", "Genève", "Bern"]
    assert "not UTF-8" in notices(data)


def test_names_that_look_alike():
    assert len(read("from,to\na,Z\u00fcrich\nZu\u0308rich,b").graph) == 3
    assert '"b" and "B" are two nodes' in notices("from,to\na,b\nB,c")
    assert '"2" and "2.0" are two nodes' in notices("from,to\n1,2\n2.0,3")


def test_doubtful_weights_get_a_notice():
    assert '"weight" is empty' in notices("from,to,weight\na,b,\nb,c,")
    assert '"rating" are taken as the weights' in notices("from,to,rating\na,b,4")
    assert "timestamps" in notices("a,b,1289241911\nb,c,1289241942")
    assert "not as thousands" in notices("a;b;1.234\nb;c;2")


def test_names_stay_as_typed():
    names = ["NA", "null", "007", "7", "<b>", "1e3", "New York", "#tag", "'=x", "-1", "True"]
    text = "source,target\n" + "".join(f"{name},t\n" for name in names)
    assert set(read(text).graph) == {*names, "t"}
    assert edges("<b>,a,1\na,[c],2") == [("<b>", "a", 1), ("a", "[c]", 2)]
    assert edges("New York\tLos Angeles\t3") == [("New York", "Los Angeles", 3)]
    assert edges('"Washington, DC",A - B,3') == [("Washington, DC", "A - B", 3)]


@pytest.mark.parametrize(
    "text", ["start,end,4\nend,x,1", "u,v\nv,x", "source,target,4\ntarget,x,1", "s,t\nt,x"]
)
def test_nodes_that_are_named_like_headings_are_not_a_header(text):
    assert len(edges(text)) == 2


def test_an_unknown_header_without_numbers_below_is_kept_with_a_notice():
    assert "If it is a header" in notices("Person,Friend\na,b\nb,c\nc,a")
    assert edges("Person,Friend\n1,2\n2,3") == [("1", "2", 1), ("2", "3", 1)]


def test_gephis_type_column_states_the_direction():
    reading = read("Source,Target,Type,Id,Weight\na,b,Undirected,0,3\nb,c,undirected,1,4")
    assert (type(reading.graph), reading.direction_stated) == (nx.Graph, True)
    mixed = "Source,Target,Type\na,b,Undirected\nb,c,Directed"
    assert edges(mixed) == [("a", "b", 1), ("b", "a", 1), ("b", "c", 1)]
    assert "fail separately" in notices(mixed)
    assert not read("from,to,type\na,b,mention").direction_stated


def test_a_mirrored_row_is_the_same_link_only_at_the_same_weight():
    text = "a,b,1\nb,a,1\nb,c,2\nc,b,3\nc,d,4\nc,d,4"
    links = [("a", "b", 1), ("b", "c", 2), ("b", "c", 3), ("c", "d", 4), ("c", "d", 4)]
    assert edges(text, directed=False) == links
    assert "kept once: 1 link" in notices(text, directed=False)
    assert len(edges(text)) == 6


def test_only_parallel_edges_make_a_multigraph():
    assert type(read("a,b,1\nb,a,2").graph) is nx.DiGraph
    assert type(read("a,b,1\na,b,2").graph) is nx.MultiDiGraph
    assert type(read("a,b,1\nb,a,2", directed=False).graph) is nx.MultiGraph


@pytest.mark.parametrize(
    ("cells", "weights"),
    [
        (["8.0", "1e3", "+2", "0", "-.5"], [8, 1000, 2, 0, -0.5]),
        (["9007199254740993"], [9007199254740993]),
        (["1.234", "2.500"], [1.234, 2.5]),
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "2.5"], [1234, 2.5]),
        (["1,234", "1,234,567"], [1234, 1234567]),
        (["1.234", "1.234,5"], [1234, 1234.5]),
        (["1 234,5", "1'000"], [1234.5, 1000]),
    ],
)
def test_numbers(cells, weights):
    graph = read("".join(f"n{row}\tt\t{cell}\n" for row, cell in enumerate(cells))).graph
    found = [weight for _, _, weight in graph.edges(data="weight")]
    assert found == weights
    assert list(map(type, found)) == list(map(type, weights))


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("b,c,NaN", "not a finite number"),
        ("b,c,inf", "not a finite number"),
        ("b,c,1e999", "not a finite number"),
        ("b,c,five", '"five"'),
        ("b,c,1_0", "not a finite number"),
        ("b,c,", "no weight"),
        ("b,c", "no weight"),
        ("b,,3", "no target"),
        ("b,c,1,5", "4 values, not 3"),
        ('b,c,"1,234"', "decimals or thousands"),
        ('"b,c,1', "quote"),
    ],
)
def test_a_faulty_row_is_named(row, cause):
    with pytest.raises(InputError, match=f"Row 4.*{cause}"):
        read(f"source,target,weight\n\na,b,1\n{row}\nc,d,2\n")


@pytest.mark.parametrize("text", ["s,a,oops\na,t,1", "x,y,NaN\na,t,1", "from,to,weight\na,b,heavy"])
def test_text_where_weights_belong_is_not_passed_over(text):
    with pytest.raises(InputError, match="not a finite number"):
        read(text)
    assert read(text, weight=NO_WEIGHTS).weight is None


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("from,to,distance,time\na,b,3,4", ["distance", "time"]),
        ("from,to,foo,bar,id\na,b,3,4,1", ["foo", "bar", "id"]),
        ("Source,Target,Weight,cost\na,b,1.0,4", ["Weight", "cost"]),
        ("a,b,3,4\nb,c,5,6", ["column 3", "column 4"]),
    ],
)
def test_several_numeric_columns_and_no_clear_one_is_a_question(text, choices):
    with pytest.raises(AmbiguousError, match="weight option") as caught:
        read(text)
    assert (caught.value.option, caught.value.choices) == ("weight", [*choices, NO_WEIGHTS])
    assert edges(text, weight=choices[1].upper())[0] == ("a", "b", 4)
    assert edges(text, weight=NO_WEIGHTS)[0] == ("a", "b", 1)


def test_capacities_and_ids_are_not_weights_unless_asked_for():
    text = "id,from,to,capacity\n7,a,b,100"
    assert edges(text) == [("a", "b", 1)]
    assert '"capacity"' in notices(text)
    assert edges(text, weight="capacity") == [("a", "b", 100)]
    with pytest.raises(InputError, match=r'no column or attribute "cost".*"capacity"'):
        read(text, weight="cost")


def test_a_workbook():
    data = workbook(
        Nodes=[["id", "label"], [1, "one"]],
        Roads=[
            ["My roads"],
            [],
            [None, "From", "To", "Length"],
            [None, 1, "007", 0.1 + 0.2],
            [None, 2.0, "NA", "4"],
        ],
    )
    assert edges(data) == [("1", "007", 0.3), ("2", "NA", 4)]
    assert read(data).format == "xlsx"
    assert '"Roads" is read, and not "Nodes"' in notices(data)
    assert edges(workbook(Sheet=[[line] for line in CLEAN.split()])) == EDGES
    assert edges(workbook(Sheet=[[None, "a", "b"], ["a", None, 3], ["b"]])) == [("a", "b", 3)]


def test_a_weight_that_excel_made_a_date_is_refused():
    with pytest.raises(InputError, match="Row 2"):
        read(workbook(Sheet=[["from", "to", "weight"], ["a", "b", datetime.date(2024, 5, 1)]]))


def test_compressed_files():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("roads.csv", CLEAN)
    assert edges(file.getvalue()) == edges(gzip.compress(CLEAN.encode())) == EDGES


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (" \n", "empty"),
        ("# nothing\n", "no edges"),
        ("source,target,weight\n", "no edges"),
        ("a\nb\nc", "two names"),
        ("Id,Label\n1,one\n2,two", "source and a target"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old Excel"),
        (b"\x01\x00\x00\x00\x00\x02\x03", "neither text"),
        ("<!DOCTYPE html><html><body></body></html>", "html"),
    ],
)
def test_what_is_no_graph_says_so(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_read_graph_takes_a_path_and_warns(tmp_path):
    path = tmp_path / "roads.json"
    path.write_text("Roads\n" + CLEAN)
    for given in (path, str(path)):
        with pytest.warns(UserWarning, match="Skipped as a title"):
            assert edges_of(read_graph(given)) == EDGES
    for unreadable in (tmp_path / "missing.csv", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            read_graph(unreadable)
    with pytest.raises(InputError, match="not a format"):
        read_graph(path, format="pdf")


def test_the_report():
    assert dict(read("from,to,km\na,b,-1\nb,a,2\nb,b,3\nc", directed=False).report()) == {
        "Format": FORMATS["csv"],
        "Direction": "undirected (the file does not say)",
        "Weight": "km",
        "Nodes": "3",
        "Edges": "3",
        "Weight range": "-1 to 3",
        "Negative edges": "1",
        "Parallel edges": "1",
        "Self-loops": "1",
        "Isolated nodes": "1",
    }
