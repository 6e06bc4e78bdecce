"""Reads a million values into NumPy as npy, and a few into pandas as CSV."""

import io
import os
from urllib.request import Request, urlopen

import numpy as np
import pandas as pd  # type: ignore[import]

URL = os.environ.get("SEEDSTREAM_URL", "http://127.0.0.1:8080")

urlopen(Request(f"{URL}/v1/streams", b'{"name": "recipe", "seed": 42}', {"Content-Type": "application/json"}))

with urlopen(f"{URL}/v1/streams/recipe/values?count=1000000&format=npy") as response:
    uniforms = np.load(io.BytesIO(response.read()))
assert np.array_equal(uniforms, np.random.default_rng(42).random(1_000_000))

# pandas rounds the last digit unless it is told not to.
frame = pd.read_csv(f"{URL}/v1/streams/recipe/values?count=1000&format=csv", float_precision="round_trip")
assert np.array_equal(frame["value"], uniforms[:1000])
print(frame.describe())
