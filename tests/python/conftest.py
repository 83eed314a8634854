import pytest

from harness import Space, detraf


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """One demo, built once. Tests may read it and add exports to it, but not change its input."""
    path = tmp_path_factory.mktemp("demo")
    output = detraf("demo", path, "--calls", 90_000).stdout
    space = Space(path)
    space.output = output
    return space
