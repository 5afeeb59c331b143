"""“In the paper”: the places in Faster Replacement Paths that steps cite. Their words are in paper.md."""

from replpaths.lessons.text.lesson_text import LessonText
from replpaths.lessons.trace.frames import Citation

TEXT = LessonText(__file__, "paper.md")


def _cited(name: str) -> Citation:
    passage = TEXT(name)
    return Citation(passage.headline, passage.explanation)


PROBLEM = _cited("problem")
ONE_DETOUR = _cited("one-detour")
SPLIT = _cited("split")
THEOREM_1 = _cited("theorem-1")
CANDIDATE = _cited("candidate")
COLLECT = _cited("collect")
ALGORITHM_2 = _cited("algorithm-2")
PRODUCT = _cited("product")
THEOREM_5 = _cited("theorem-5")
THEOREM_6 = _cited("theorem-6")
SHORT = _cited("short")
SAMPLE = _cited("sample")
CHECK = _cited("check")
LEMMA_1 = _cited("lemma-1")
KEEP = _cited("keep")
BUCKETS = _cited("buckets")
SIDES = _cited("sides")
FIGURE_3 = _cited("figure-3")
SIDE_CANDIDATES = _cited("side-candidates")
ALGORITHM_3 = _cited("algorithm-3")
CALL = _cited("call")
BASE = _cited("base")
THEOREM_3 = _cited("theorem-3")
LEVEL = _cited("level")
LEVEL_SUM = _cited("level-sum")
HEADLINE = _cited("headline")
NO_CONSTANTS = _cited("no-constants")
THIS_CODE = _cited("this-code")
COROLLARY_1 = _cited("corollary-1")
PRICES = _cited("prices")
UNDIRECTED = _cited("undirected")
UNWEIGHTED = _cited("unweighted")
REVERSED = _cited("reversed")
HARDNESS = _cited("hardness")
ALIGNMENT = _cited("alignment")
EARLIER = _cited("earlier")
