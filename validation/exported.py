"""Draws a scenario file with ./provisor, and holds prices read from it against QuantLib's."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

gaps = []


def scenarios(**keys):
    """Independent scenarios, so that a plain standard error holds."""
    with tempfile.TemporaryDirectory() as folder:
        study = Path(folder, "study.json")
        study.write_text(json.dumps({"kind": "scenarios", "antithetic": False, **keys}))
        subprocess.run(["./provisor", "run", study, "--out", Path(folder, "out")], check=True, stdout=subprocess.DEVNULL)
        return pd.read_csv(Path(folder, "out", "scenarios.csv"))


def compare(name, payments, expected):
    gaps.append((payments.mean() - expected) / payments.sem())
    print(f"{name:28} file {payments.mean():.6f}  QuantLib {expected:.6f}  {gaps[-1]:+.1f} standard errors")


def conclude():
    sys.exit(1 if max(map(abs, gaps)) > 4 else 0)
