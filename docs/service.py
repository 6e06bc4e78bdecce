"""Calls the running service that the generated pages describe, and lays out their tables."""

import json
import os
from collections.abc import Iterable
from typing import Any
from urllib.request import Request, urlopen

URL = os.environ.get("SEEDSTREAM_URL", "http://127.0.0.1:8080")
Item = dict[str, Any]


def call(path: str, body: Item | None = None) -> Item:
    data = None if body is None else json.dumps(body).encode()
    with urlopen(Request(f"{URL}/v1/{path}", data, {"Content-Type": "application/json"})) as response:
        return dict(json.load(response))


def catalogue(name: str) -> list[Item]:
    return list(call(name)["items"])


def table(header: list[str], rows: Iterable[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)
