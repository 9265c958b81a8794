"""What word processors, web pages and other countries' habits leave in a file."""

import re

from madsopt.errors import ParameterError

_CAUSES = {
    "[\u201c\u201d\u201e\u2018\u2019]": "there is a curly quote; write a straight one",
    "[\u2212\u2013\u2014]": "there is a typographic minus or dash; write -",
    "[\xa0\u202f\u2009\u200b\u3000]": "there is a no-break or invisible space; write a plain one",
    r"^ *\t": "the line is indented with a tab; write spaces",
    r"[:=] *[+-]?[0-9]+,[0-9]": "a number has a decimal comma; write a point",
    "[\uff01-\uff5e]": "there is a full-width character; write a plain one",
    r'"[A-Za-z]:\\': "a backslash in double quotes must be doubled; or write /",
}
_JOINED_KEY = re.compile(r"[ -]*\w+:[\xa0\u202f]")
_FENCE = re.compile(r"\A\s*```\w*[ \t]*$|^```\s*\Z", re.MULTILINE)


def without_fence(text: str) -> str:
    """Text that was copied from a page with its code fence. Lines keep their numbers."""
    return _FENCE.sub(lambda fence: "\n" * fence[0].count("\n"), text) if "```" in text else text


def likely_cause(text: str) -> str | None:
    return next((cause for slip, cause in _CAUSES.items() if re.search(slip, text)), None)


def syntax_error(language: str, text: str, line: int, said: str) -> ParameterError:
    """A parser's error, with what may have caused it: often in the line before it noticed."""
    lines = text.split("\n")
    # A key that a no-break space follows is no key, which may show only many lines later.
    joined = (at for at, each in enumerate(lines[:line], 1) if _JOINED_KEY.match(each))
    for number in (line, line - 1, *joined):
        if 0 < number <= len(lines) and (cause := likely_cause(lines[number - 1][:1000])):
            return ParameterError(f"not valid {language}: {cause} ({said})", line=number)
    return ParameterError(f"not valid {language}: {said}", line=line)
