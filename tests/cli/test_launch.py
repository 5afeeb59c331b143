"""The launcher, with Streamlit's server replaced: nothing here listens or connects."""

from unittest.mock import Mock

import pytest
from streamlit import net_util
from streamlit.testing.v1.util import patch_config_options
from streamlit.web import bootstrap, cli
from streamlit.web.server.server_util import is_url_from_allowed_origins

from replpaths.cli import launch

# Taken now, because any test that runs the launcher replaces it for good.
LOOK_UP = net_util.get_external_ip.__wrapped__


def serve(*_, **__):
    """The two places where Streamlit wants its public address: the greeting, and a visitor from elsewhere."""
    with patch_config_options({"server.address": "0.0.0.0", "server.headless": True}):
        bootstrap._print_url(False)
        assert not is_url_from_allowed_origins("https://elsewhere.example")


@pytest.fixture
def look_up(monkeypatch):
    request = Mock(return_value="203.0.113.7")
    monkeypatch.setattr(net_util, "_make_blocking_http_get", request)
    monkeypatch.setattr(net_util, "get_internal_ip", lambda: "192.0.2.1")
    monkeypatch.setattr(net_util, "get_external_ip", LOOK_UP)
    monkeypatch.setattr(bootstrap.config, "is_manually_set", lambda _: False)
    monkeypatch.setattr(launch, "_check_free", Mock())
    monkeypatch.setattr(launch, "_warm_up", Mock())
    monkeypatch.setattr(cli, "main", serve)
    return request


def test_streamlit_by_itself_looks_up_its_public_address(look_up):
    serve()
    assert look_up.call_count == 2


def test_the_launcher_does_not_let_it(look_up, capsys):
    launch.launch(address="0.0.0.0", browser=False)
    assert not look_up.called
    greeting = capsys.readouterr().out
    assert "192.0.2.1" in greeting and "External" not in greeting
