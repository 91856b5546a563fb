# shellcheck shell=bash
# Shared by the scripts: installs the Debian packages that are missing, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PLATEN_BUILD=${PLATEN_BUILD:-$root/build}
export PATH=$PATH:/usr/sbin

# Another python3 on PATH would not see Debian's modules.
python=/usr/bin/python3
[ -x "$python" ] || python=python3

# Takes groups of scripts/packages.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: install the equivalents of scripts/packages ($*) yourself." >&2
    return
  fi
  local group package missing=() as_root=()
  for group in "$@"; do
    while read -r package; do
      [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1)" = installed ] ||
        missing+=("$package")
    done < <(sed -n "s/^$group: //p" "$root/scripts/packages" | tr ' ' '\n')
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Takes Meson options.
build() {
  if [ ! -f "$PLATEN_BUILD/build.ninja" ]; then
    meson setup "$PLATEN_BUILD" "$root" "$@" >/dev/null
  elif [ $# -gt 0 ]; then
    meson configure "$PLATEN_BUILD" "$@" >/dev/null
  fi
  echo "Building in $PLATEN_BUILD"
  ninja -C "$PLATEN_BUILD" --quiet
}

# An upgrade can install a header with a date in the past. Ninja then keeps the precompiled
# headers, and clang refuses them.
drop_stale_precompiled_headers() {
  local stamp=$1/system-headers.cksum headers
  headers=$({ find -L /usr/include -type f -printf '%p %s %T@\n' 2>/dev/null || true; } | sort | cksum)
  [ "$headers" != "$(cat "$stamp" 2>/dev/null)" ] || return 0
  find "$1" -name '*.pch' -delete
  echo "$headers" >"$stamp"
}

# Builds under ASan and UBSan, and writes the fuzz targets' seeds.
# Takes the folder, the Ninja targets as one word, and Meson options.
build_sanitized() {
  local folder=$1 targets
  read -ra targets <<<"$2"
  [ -f "$folder/build.ninja" ] ||
    meson setup "$folder" "$root" --native-file "$root/tests/fuzz/sanitizers.ini" "${@:3}" >/dev/null
  drop_stale_precompiled_headers "$folder"
  echo "Building in $folder"
  ninja -C "$folder" --quiet filters/rastertoplaten "${targets[@]}"
  PYTHONPATH=$root/tests/system \
    "$python" "$root/tests/fuzz/seeds.py" "$folder/filters/rastertoplaten" "$folder/seeds"
}
