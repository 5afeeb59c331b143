"""Users' text in Streamlit's messages and labels, which would otherwise read it as Markdown."""

import re

# What Streamlit turns into a link, an emoji or an arrow even when escaped. An invisible joiner parts them.
TRIGGERS = re.compile(r":(?=\S)|(?<=www)(?=\.)|@|-(?=[->])|<(?=-)|[<>~](?==)", re.IGNORECASE)


def literal(text: str) -> str:
    parted = TRIGGERS.sub(lambda match: match[0] + "\u2060", " ".join(text.split()))
    return re.sub(r"[!-/:-@\[-`{-~]", lambda match: "\\" + match[0], parted)
