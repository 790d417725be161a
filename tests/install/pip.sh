#!/usr/bin/env bash
# Installs the last commit from a git URL into a new virtual environment, and uses it there.
# NumPy, meson-python and Jupyter are Debian's, so that nothing comes from the network.
set -euo pipefail

root=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

/usr/bin/python3 -m venv --system-site-packages environment
export PATH=$work/environment/bin:$PATH
pip install --quiet --no-index --no-build-isolation "git+file://$root" \
    --config-settings "setup-args=-Dsite_libraries=$root/build/wasm-libraries"
echo "ok the package installs from a git URL"

python "$root/tests/support/tap.py" "$root/tests/python/test_package.py"

export HOME=$work PYDEVD_DISABLE_FILE_VALIDATION=1
python -m ipykernel install --sys-prefix >/dev/null # Debian's own kernel is outside the environment
python - "$root/examples/tutorial.ipynb" <<'END'
import sys
import nbclient
import nbformat

notebook = nbformat.read(sys.argv[1], 4)
nbclient.execute(notebook)
nbformat.write(notebook, "done.ipynb")
END
echo "ok the notebook runs from top to bottom"
[[ -z ${SHS_KEEP_NOTEBOOK-} ]] || cp done.ipynb "$SHS_KEEP_NOTEBOOK"
node "$root/tests/install/notebook.js" done.ipynb
