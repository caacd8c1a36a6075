# shellcheck shell=bash
# Shared by the checks that run Python. REDZED_CONDA names the environment that .ci/run makes.

[[ -z ${REDZED_CONDA:-} ]] || PATH=$REDZED_CONDA/bin:$PATH
export PYTHONDONTWRITEBYTECODE=1 SPARK_LOCAL_IP=127.0.0.1

# install_wheel CHECKOUT FOLDER. Builds the wheel, and installs it in FOLDER for this shell.
install_wheel() {
  local pip=(python -m pip --quiet --disable-pip-version-check)
  "${pip[@]}" wheel --no-index --no-deps --no-build-isolation --wheel-dir "$2" "$1/python"
  "${pip[@]}" install --no-index --no-deps --root-user-action ignore --target "$2/site" "$2"/*.whl
  export PYTHONPATH=$2/site
}
