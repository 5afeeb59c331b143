"""The launcher, with Streamlit's server replaced: nothing here listens or connects."""

import sys
from unittest.mock import Mock

import pytest
import streamlit
from streamlit import net_util, runtime
from streamlit.testing.v1.util import patch_config_options
from streamlit.web import bootstrap, cli
from streamlit.web.server.server_util import is_url_from_allowed_origins

from replpaths.cli import launch, streamlit_internals

# Taken now, because any test that runs the launcher replaces it for good.
LOOK_UP = net_util.get_external_ip.__wrapped__


def serve(*_, **__):
    """The two places where Streamlit wants its public address: the greeting, and a visitor from elsewhere."""
    with patch_config_options({"server.address": "0.0.0.0", "server.headless": True}):
        bootstrap._print_url(False)
        assert not is_url_from_allowed_origins("https://elsewhere.example")


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr(sys, "argv", [])
    monkeypatch.setattr(launch, "_check_free", Mock())
    monkeypatch.setattr(launch, "_warm_up", Mock())
    monkeypatch.setattr(cli, "main", Mock())
    return cli.main


@pytest.fixture
def look_up(server, monkeypatch):
    request = Mock(return_value="203.0.113.7")
    monkeypatch.setattr(net_util, "_make_blocking_http_get", request)
    monkeypatch.setattr(net_util, "get_internal_ip", lambda: "192.0.2.1")
    monkeypatch.setattr(net_util, "get_external_ip", LOOK_UP)
    monkeypatch.setattr(bootstrap.config, "is_manually_set", lambda _: False)
    server.side_effect = serve
    return request


def test_streamlit_by_itself_looks_up_its_public_address(look_up):
    serve()
    assert look_up.call_count == 2


def test_the_launcher_does_not_let_it(look_up, capsys):
    launch.launch(address="0.0.0.0", browser=False)
    assert not look_up.called
    greeting = capsys.readouterr().out
    assert "192.0.2.1" in greeting and "External" not in greeting


def test_streamlits_runtime_still_tells_whether_it_is_starting(monkeypatch):
    monkeypatch.setattr(runtime.Runtime, "_instance", None)
    assert streamlit_internals.is_starting()
    monkeypatch.setattr(
        runtime.Runtime, "_instance", Mock(runtime.Runtime, state=runtime.RuntimeState.INITIAL)
    )
    assert streamlit_internals.is_starting()
    runtime.get_instance().state = runtime.RuntimeState.NO_SESSIONS_CONNECTED
    assert not streamlit_internals.is_starting()


@pytest.mark.parametrize("whole_modules", [False, True])
def test_the_launcher_starts_when_the_private_names_have_moved(whole_modules, server, monkeypatch, capsys):
    for module, name in (net_util, "get_external_ip"), (runtime, "exists"):
        monkeypatch.delattr(module, name)
        if whole_modules:
            monkeypatch.delattr(streamlit, module.__name__.removeprefix("streamlit."))
            monkeypatch.setitem(sys.modules, module.__name__, None)
    launch.launch(port=8599, browser=False)
    assert server.call_count == 1
    assert sys.argv[1] == "run" and "--server.port=8599" in sys.argv
    assert "may ask the internet" in capsys.readouterr().err
    assert not streamlit_internals.is_starting()
