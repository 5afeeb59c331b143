"""The two words, or DNA strings, that the lesson on alignment is given."""

import unicodedata

from replpaths.errors import InputError

MOST_LETTERS = 10  # so the grid stays within a lesson's nodes
DEFAULT_WORDS = "LETTER", "LATER"


def read_words(words: object) -> tuple[str, str]:
    """In capitals, so that case makes no mismatch."""
    if not isinstance(words, tuple | list) or len(words) != 2 or not all(isinstance(w, str) for w in words):
        raise InputError("words must be two strings, such as LETTER and LATER.")
    return _read_word(words[0], "first"), _read_word(words[1], "second")


def _read_word(text: str, which: str) -> str:
    word = unicodedata.normalize("NFC", text.strip())
    if not word:
        raise InputError(f"The {which} word is empty. Type from 1 to {MOST_LETTERS} letters.")
    if odd := next((sign for sign in word if not sign.isalpha()), ""):
        what = "a space" if odd == " " else repr(odd)
        raise InputError(f"The {which} word has {what} in it. Use letters only.")
    if len(word) > MOST_LETTERS:
        raise InputError(f"The {which} word has {len(word):,} letters, and the lesson takes {MOST_LETTERS}.")
    return "".join(letter.upper() if len(letter.upper()) == 1 else letter for letter in word)
