"""All that the Python side uses of Streamlit and that Streamlit does not document.

The app starts without any of it. tests/cli/test_launch.py says which name has moved.
"""

from functools import cache


def forbid_address_look_up() -> bool:
    """Streamlit would ask the internet for this machine's public address, and has no switch for that."""
    try:
        from streamlit import net_util
    except ImportError:
        return False
    if not hasattr(net_util, "get_external_ip"):
        return False
    net_util.get_external_ip = cache(lambda: None)
    return True


def is_starting() -> bool:
    """Whether the server has yet to take visitors. False if that cannot be told."""
    try:
        from streamlit import runtime

        return not runtime.exists() or runtime.get_instance().state is runtime.RuntimeState.INITIAL
    except (ImportError, AttributeError):
        return False
