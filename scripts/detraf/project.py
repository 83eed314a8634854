"""The dbt project that ships with the package, and the declarations that the loader shares with it."""

import hashlib
import os
import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "dbt_project"
PROJECT_DIR = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parents[1]


def _read(path: Path) -> Any:
    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def seeds() -> dict[str, dict[str, Any]]:
    """The configuration of each seed, with the `folder` that it is in."""
    return {
        seed["name"]: {**seed["config"], "folder": path.parent.name}
        for path in sorted(PROJECT_DIR.glob("seeds/*/*.yml"))
        for seed in _read(path)["seeds"]
    }


@cache
def raw_tables() -> dict[str, dict[str, str]]:
    """Each raw table's columns and their SQL types."""
    return {
        table["name"]: seeds()[table["name"].removeprefix("ref_")]["column_types"]
        if table["name"].startswith("ref_")
        else {column["name"]: column["data_type"] for column in table["columns"]}
        for table in _read(PROJECT_DIR / "models/staging/_raw.yml")["sources"][0]["tables"]
    }


def spark_settings() -> dict[str, str]:
    """The Spark settings of the dbt profile, with its environment variables filled in."""
    from jinja2 import Template

    settings = _read(PROJECT_DIR / "profiles.yml")["detraf"]["outputs"]["spark"]["server_side_parameters"]
    return {name: Template(value).render(env_var=os.environ.get) for name, value in settings.items()}


@cache
def optional_parts() -> dict[str, str]:
    return dict(_read(PROJECT_DIR / "dbt_project.yml")["vars"]["optional_parts"])


def published_marts() -> list[str]:
    exposures = _read(PROJECT_DIR / "models/marts/_exposures.yml")["exposures"]
    [copy] = (exposure for exposure in exposures if exposure["name"] == "bi_copy")
    return [reference.split("'")[1] for reference in copy["depends_on"]]


def mart_descriptions(mart: str) -> tuple[str, dict[str, str]]:
    """What a mart's YAML says of it and of each column."""

    def text(described: dict[str, str]) -> str:
        block = re.fullmatch(r'{{ doc\("(\w+)"\) }}', described["description"])
        return " ".join((_doc_blocks()[block[1]] if block else described["description"]).split())

    [model] = _read(_mart_files()[mart])["models"]
    return text(model), {column["name"]: text(column) for column in model["columns"]}


@cache
def _mart_files() -> dict[str, Path]:
    return {path.stem: path for path in PROJECT_DIR.glob("models/marts/**/*.yml")}


@cache
def _doc_blocks() -> dict[str, str]:
    text = "".join(path.read_text(encoding="utf-8") for path in PROJECT_DIR.glob("models/**/*.md"))
    return dict(re.findall(r"{% docs (\w+) %}(.*?){% enddocs %}", text, re.DOTALL))


@cache
def fingerprint() -> str:
    """Changes when any file of the dbt project does."""
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(PROJECT_DIR.glob("[a-z]*.yml"))))
    for folder in ("models", "macros", "seeds", "tests"):
        for parent, _, names in sorted(os.walk(PROJECT_DIR / folder)):
            for name in sorted(name for name in names if name.endswith((".sql", ".yml", ".csv", ".md"))):
                digest.update(name.encode() + Path(parent, name).read_bytes())
    return digest.hexdigest()[:16]
