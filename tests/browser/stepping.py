"""Stepping through a lesson inside the page, which spares a round trip and a painting for each step."""


def step_through(page, look, presses=None, key="ArrowRight"):
    """What the script `look` returns before each press of the key. By default, one press for each step."""
    loop = f"""([presses, key]) => {{
      const look = {look};
      const length = presses ?? Number(document.querySelector("[data-player]").dataset.steps);
      return Array.from({{length}}, () => {{
        const seen = look();
        document.body.dispatchEvent(new KeyboardEvent("keydown", {{key, bubbles: true}}));
        return seen;
      }});
    }}"""
    return page.evaluate(loop, [presses, key])


def together(*checks):
    """One script that lists the flaws which all of these find."""
    return f"() => [{', '.join(checks)}].flatMap((check) => check())"
