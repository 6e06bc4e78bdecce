"""Writes reference.md from a running service's catalogues. With --check, it only compares."""

import json
import sys
from pathlib import Path

from service import Item, catalogue, table

PAGE = Path(__file__).with_name("reference.md")


def parameters(item: Item) -> str:
    def shown(parameter: Item) -> str:
        default = parameter["default"]
        return f"`{parameter['name']}`" + ("" if default is None else " (" + json.dumps(default).strip('"') + ")")

    return ", ".join(map(shown, item["parameters"]))


def spacing(item: Item) -> str:
    steps = int(item["substreamSpacing"] or 0)
    return "none" if steps == 0 else f"2^{steps.bit_length() - 1}" if steps.bit_count() == 1 else str(steps)


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def page() -> str:
    algorithms = table(["Id", "Advice", "What it is", "Parameters", "Seed", "Substream spacing"], (
        [code(item["id"]), item["advice"], item["summary"], parameters(item), item["seed"], spacing(item)]
        for item in catalogue("algorithms")))
    distributions = table(["Id", "Parameters", "Methods", "Mean", "Variance", "SciPy", "R"], (
        [code(item["id"]), parameters(item), ", ".join(item["methods"]),
         *(code(item[note]) for note in ("mean", "variance", "scipy", "r"))] for item in catalogue("distributions")))
    tests = table(["Id", "What it does", "Parameters"], (
        [code(item["id"]), item["summary"], parameters(item)] for item in catalogue("tests")))
    batteries = table(["Id", "What it does", "Parameters"], (
        [code(item["id"]), item["summary"], parameters(item)] for item in catalogue("batteries")))
    return f"""# Reference

`python3 docs/reference.py` writes this page from the catalogues. Defaults are in brackets. For ranges, literature and a
working example, ask for an entry: `GET /v1/algorithms/pcg64`, and likewise `distributions`, `tests` and `batteries`.

## Algorithms

{algorithms}
## Distributions

{distributions}
## Tests

{tests}
## Batteries

{batteries}"""


if sys.argv[1:] != ["--check"]:
    PAGE.write_text(page())
elif PAGE.read_text() != page():
    sys.exit("docs/reference.md differs from the catalogues. Run docs/reference.py.")
