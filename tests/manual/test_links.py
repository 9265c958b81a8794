import re

import pytest

from tests.support.manual import FENCE, ROOT, pages, text_of


def prose(page):
    return FENCE.sub("", text_of(page))


def links(page):
    """The path and the anchor of each relative link."""
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        path = ROOT / page
        yield (path.parent / name if name else path).resolve(), anchor


def anchors(path):
    headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", pages())
def test_every_relative_link_resolves(page):
    broken = [
        f"{path}#{anchor}"
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def test_every_page_is_listed():
    indexes = ["README.md", "docs/benchmarks/README.md"]
    listed = {path for index in indexes for path, _ in links(index)}
    assert [page for page in pages() if (ROOT / page).resolve() not in listed] == ["README.md"]
