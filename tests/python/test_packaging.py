import subprocess
import sys

import pytest

from harness import ROOT

pytestmark = pytest.mark.slow


def run(*command, cwd):
    done = subprocess.run([str(part) for part in command], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_demo_runs_from_a_wheel_and_from_a_git_url(tmp_path):
    run(sys.executable, "-m", "venv", "env", cwd=tmp_path)
    pip = [tmp_path / "env/bin/pip", "--quiet"]
    run(*pip, "wheel", "--no-deps", ROOT, cwd=tmp_path)
    sources = [next(tmp_path.glob("detraf-*.whl"))] + ([f"git+file://{ROOT}"] if (ROOT / ".git").exists() else [])
    for source in sources:
        run(*pip, "uninstall", "--yes", "detraf", cwd=tmp_path)
        run(*pip, "install", "--constraint", ROOT / "requirements.lock", source, cwd=tmp_path)
        package = next(tmp_path.glob("env/lib/*/site-packages/detraf"))
        installed = set(package.rglob("*"))
        assert "Results are in" in run(tmp_path / "env/bin/detraf", "demo", "--calls", 2000, cwd=tmp_path)
        assert (tmp_path / "demo/out/202610/detraf_901_912.txt").stat().st_size
        assert set(package.rglob("*")) == installed
