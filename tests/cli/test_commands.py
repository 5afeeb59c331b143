"""The command line: its output, its one-line errors, and how it behaves in a pipe."""

import csv
import io
import json
import os
import socket
import subprocess
import sys

import pytest

from replpaths.cli import main
from replpaths.cli.console import Progress
from replpaths.site_folder import SITE
from replpaths.solvers import CHECKS, METHODS
from tests.brute import CASES

ENDS = ["-s", "s", "-t", "t"]
FILE = CASES / "interval_end.csv"


@pytest.fixture
def run(capsys):
    def run(*argv):
        status = main([str(word) for word in argv])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def saved(tmp_path):
    def saved(text, name="graph.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return saved


def process(*argv, python=(), **environment):
    return subprocess.Popen(
        [sys.executable, *python, "-m", "replpaths", *map(str, argv)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        cwd=SITE,
        env=os.environ | environment,
    )


@pytest.mark.parametrize("method", [method for method in METHODS if method not in CHECKS])
def test_solve_as_json(run, method):
    status, out, err = run("solve", FILE, *ENDS, "--method", method, "--z", 2, "--format", "json")
    assert status == 0 and "directed, 4 nodes, 4 edges" in err
    assert json.loads(out) == {
        "path": ["s", "a", "t"],
        "length": 2,
        "replacements": [
            {"edge": ["s", "a"], "length": 3, "path": ["s", "x", "a", "t"]},
            {"edge": ["a", "t"], "length": None, "path": None},
        ],
    }


def test_solve_as_table_and_csv(run):
    assert "s -> x -> a -> t" in run("solve", FILE, *ENDS)[1]
    rows = csv.DictReader(run("solve", FILE, *ENDS, "--format", "csv")[1].splitlines())
    assert [row["length"] for row in rows] == ["3", ""]


def test_paths(run):
    _, out, _ = run("paths", FILE, *ENDS, "-k", 5, "--format", "json")
    assert [route["length"] for route in json.loads(out)] == [2, 3]
    status, out, err = run("paths", FILE, "-s", "t", "-t", "s", "-k", 5, "--format", "json")
    assert (status, json.loads(out)) == (0, []) and "no path" in err


def test_info_and_the_reading_options(run, saved):
    file = saved("source,target,toll,km\ns,t,5,7\n")
    _, out, _ = run("info", file, "--undirected", "--weight", "km")
    assert "undirected" in out and "7 to 7" in out
    _, out, _ = run(
        "solve", file, "-s", "t", "-t", "s", "--undirected", "--weight", "toll", "--format", "json"
    )
    assert json.loads(out)["length"] == 5


def test_the_file_may_name_the_ends(run, saved):
    _, out, _ = run("solve", saved("3 2 0 2\n0 1 4\n1 2 5\n", "contest.txt"), "--format", "json")
    assert json.loads(out)["path"] == ["0", "1", "2"]


def test_rounding_is_a_notice(run, saved):
    status, _, err = run("solve", saved("source,target,weight\ns,t,1234.3333333333333\n"), *ENDS)
    assert status == 0 and "rounded" in err and "Warning" not in err


@pytest.mark.parametrize(
    ("argv", "cause"),
    [
        (["solve", "missing.csv", *ENDS], "missing.csv"),
        (["solve", FILE, "-s", "s"], "-t"),
        (["solve", FILE, "-s", "s", "-t", "two\nlines"], "no node"),
        (["solve", FILE, "-s", "t", "-t", "s"], "--undirected"),
        (["solve", CASES / "negative_cycle.csv", *ENDS], "x → y → x"),
        (["solve", FILE, *ENDS, "--sample-rate", 2], "--sample-rate must be a number from 0 to 1"),
        (["solve", FILE, *ENDS, "--z", "two"], "--z"),
        (["solve", FILE, *ENDS, "--method", "fast"], "recursive"),
        (["paths", FILE, *ENDS, "-k", 0], "-k must be"),
        (["info", FILE, "--input-format", "png"], "--input-format"),
        (["dance"], "dance"),
        (["app", "--port", 70000], "65535"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, argv, cause):
    status, out, err = run(*argv)
    assert (status, out, err.count("\n")) == (2, "", 1) and cause in err


def test_an_ambiguous_file_names_the_flag_that_settles_it(run, saved):
    status, _, err = run("info", saved("source,target,alpha,beta\ns,a,5,7\na,t,3,2\n"))
    assert status == 2 and "Set --weight to one of: alpha, beta" in err


def test_the_flags_that_rescue_a_table(run, saved):
    file = saved("junk\nQ~P~km\na~s~2\nt~a~3\nt~s~-1\n")
    flags = "--ends", "P", "Q", "--no-edge", -1, "--separator", "~", "--lines", "2:"
    assert json.loads(run("solve", file, *ENDS, *flags, "--format", "json")[1])["length"] == 5
    assert "5:120" in run("info", file, "--lines", "5-120")[2]


@pytest.mark.parametrize("command", [["solve"], ["paths", "-k", 2], ["export"]])
def test_a_failure_names_the_flag_that_mends_it(run, saved, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    arguments = *command, saved("0 5 -1\n-1 0 2\n-1 -1 0\n"), "-s", 0, "-t", 2
    status, _, err = run(*arguments)
    assert (status, err.count("\n")) == (2, 1) and "negative cycle" in err and "--no-edge -1" in err
    assert run(*arguments, "--no-edge", -1)[0] == 0


@pytest.mark.parametrize(
    ("text", "advised"), [("s,a,1\nt,a,1", True), ("s,a,1\nt,b,1", False), ("s,a,-2\nt,a,1", False)]
)
def test_two_way_is_advised_only_where_it_gives_a_path(run, saved, text, advised):
    assert ("--undirected" in run("solve", saved(text), *ENDS)[2]) == advised


def test_a_failure_keeps_the_notices(run, saved):
    err = run("solve", saved("from,to\ns,b\nB,t\n"), *ENDS)[2]
    assert "no path" in err and '"b" and "B" are two nodes' in err


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, _, err = run("app", "--port", port)
    assert status == 2 and f"port {port}" in err


def test_no_command_opens_the_app_on_this_machine_only(run, monkeypatch):
    started = []
    monkeypatch.setattr("sys.argv", [])
    monkeypatch.setattr("replpaths.cli.launch._warm_up", lambda: None)
    monkeypatch.setattr("streamlit.web.cli.main", lambda **_: started.append(sys.argv[1:]))
    run()
    assert started == [["run", str(SITE / "app.py"), "--server.address=127.0.0.1", "--server.headless=False"]]


def test_a_long_solve_shows_progress(run, monkeypatch):
    assert "Solving" not in run("solve", FILE, *ENDS)[2]
    monkeypatch.setattr(Progress, "SECONDS_BETWEEN_LINES", 0)
    assert "Solving: 50%" in run("solve", FILE, *ENDS)[2]


def test_solve_loads_nothing_of_the_app():
    out, err = process("solve", FILE, *ENDS, python=["-X", "importtime"]).communicate()
    loaded = {line.rpartition("|")[2].strip() for line in err.decode().splitlines()}
    assert out and "scipy" in loaded and not loaded & {"streamlit", "pyvis", "pandas"}


@pytest.fixture
def in_cp1252(monkeypatch):
    """As in a pipe on Windows. Returns the status, and the bytes of both streams."""

    def run(*argv):
        streams = [
            io.TextIOWrapper(io.BytesIO(), "cp1252", errors) for errors in ("strict", "backslashreplace")
        ]
        monkeypatch.setattr("sys.stdout", streams[0])
        monkeypatch.setattr("sys.stderr", streams[1])
        try:
            status = main([str(word) for word in argv])
        except SystemExit as ended:
            status = ended.code
        return status, *(stream.detach().getvalue() for stream in streams)

    return run


@pytest.mark.parametrize("command", [["solve"], ["paths", "-k", 1]])
def test_names_survive_a_console_without_their_letters(command, saved, in_cp1252):
    file = saved("source,target\ns,Łódź\nŁódź,t\n")
    as_json, as_csv, as_table = (
        in_cp1252(*command, file, *ENDS, "--format", name)[1] for name in ("json", "csv", "table")
    )
    assert "Łódź" in str(json.loads(as_json.decode("ascii")))
    assert "Łódź" in as_csv.decode("utf-8") and rb"\u0141" in as_table


def test_reports_paths_and_errors_survive_it_too(saved, in_cp1252, tmp_path):
    file = saved("source,target,długość\ns,t,1\n")
    assert rb"d\u0142ugo" in in_cp1252("info", file)[1]
    assert rb"\u0141" in in_cp1252("export", file, "--lesson", "home", "-o", tmp_path / "Łódź.html")[1]
    status, _, err = in_cp1252("solve", file, "-s", "Łódź", "-t", "t")
    assert status == 2 and rb"\u0141" in err


def test_a_closed_pipe_is_no_error():
    with process("info", FILE) as child:
        child.stdout.close()
        assert child.stderr.read() == b"" and child.wait() == 0


@pytest.mark.parametrize("command", ["solve", "paths", "export", "info", "app"])
def test_help_is_printed_where_the_output_has_no_greek(command, in_cp1252):
    status, out, _ = in_cp1252(command, "--help")
    assert status == 0 and out.startswith(b"usage")
