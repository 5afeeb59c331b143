import re
from urllib.parse import parse_qsl

import pytest

from replpaths.lessons.course import TOPICS, build
from replpaths.site_folder import SITE
from replpaths.ui.state.address import from_query

GUIDE = (SITE / "docs/teaching.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(("page", "query"), re.findall(r"8501/(\w*)\?(\S+?)\)", GUIDE))
def test_each_link_in_the_teaching_guide_opens_a_step_of_a_lesson_with_work(page, query):
    topic, query = TOPICS[page or "home"], dict(parse_qsl(query))
    subject = from_query(query, topic.key).subject(topic.example, topic)
    frames = build(topic, subject.graph, subject.source, subject.target, subject.settings).frames
    assert query.get("step", frames[0].key) in [frame.key for frame in frames]
    assert not frames[0].offers
