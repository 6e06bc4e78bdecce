"""Writes scorecard.md: each built-in generator against each battery. Fails if the catalogue's advice disagrees."""

import sys
from pathlib import Path

from service import Item, call, catalogue, table

BATTERIES = [battery["id"] for battery in catalogue("batteries")]
INTRODUCTION = """# Scorecard

Each generator, with its catalogue example's seed and parameters, against each battery at its default size and alpha
(0.001). A number is how many tests failed. With the service running, `python3 docs/scorecard.py` writes this page.

A `recommended` generator passes everything. A `compatible` one is here to match another tool, and a `teaching` one to
match a book, whatever they score. A pass is no proof, and the families that take parameters are only as good as those.
Quasi-random sequences are too even to be random, by design, and `entropy` cannot be read twice, so neither is listed.

"""


def score(algorithm: Item, battery: str) -> str:
    definition = {field: value for field, value in algorithm["example"].items() if field != "name"}
    if battery == "nist" and not has_bytes(definition):
        return "no bytes"
    report = call(f"batteries/{battery}", {"source": {"definition": definition}})
    failures = sum(result["verdict"] == "fail" for result in report["results"])
    return f"**fail** ({failures})" if report["verdict"] == "fail" else str(report["verdict"])


def has_bytes(definition: Item) -> bool:
    raw = call("values", {"definition": definition, "distribution": "raw", "count": 1000})["values"]
    return max(map(int, raw)) >= 256


def main() -> None:
    rows = []
    for algorithm in catalogue("algorithms"):
        if algorithm["kind"] == "pseudo":
            rows.append([f"`{algorithm['id']}`", algorithm["advice"], *(score(algorithm, each) for each in BATTERIES)])
            print(*rows[-1], flush=True)
    Path(__file__).with_name("scorecard.md").write_text(INTRODUCTION + table(["Generator", "Advice", *BATTERIES], rows))
    if any(advice == "recommended" and set(scores) != {"pass"} for _, advice, *scores in rows):
        sys.exit("A recommended generator failed a battery.")


main()
