# shellcheck shell=bash
# For scripts/test-package: makes Debian roots under $work, and runs commands inside them.
# shellcheck disable=SC2154 # root, work and mirror are the caller's

fail() {
  echo "ERROR: $*" >&2
  exit 1
}

has_ccache() { [ -d /usr/lib/ccache ]; }

with_ccache() {
  if has_ccache; then
    # debhelper changes HOME.
    CCACHE_DIR=$(ccache -k cache_dir) PATH=/usr/lib/ccache:$PATH "$@"
  else
    "$@"
  fi
}

# Those of this machine's apt, with the security updates that the package was built against.
debian_sources() {
  # shellcheck disable=SC2016 # apt expands them
  apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' 'Origin: Debian' | sort -u
}

bootstrap() {
  [ ! -e "$work/base.done" ] || return 0
  local suite url
  suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  url=${mirror:-$(debian_sources | awk -v suite="$suite" '$3 == suite && !seen++ { print $2 }')}
  [ -n "$url" ] || fail "apt knows no Debian mirror: name one with -m."
  rm -rf "$work/base"
  unshare --mount debootstrap --variant=minbase "$suite" "$work/base" "$url" \
    >"$work/debootstrap.log" 2>&1 || fail "$(tail "$work/debootstrap.log")"
  touch "$work/base.done"
}

# Takes flags for unshare, a root and a command. Its mounts and processes end with the command.
enter() {
  local flags=$1 target=$2 cache=''
  shift 2
  if has_ccache; then cache=$(ccache -k cache_dir) && mkdir -p "$cache"; fi
  # shellcheck disable=SC2016 # the inner shell expands them
  unshare "$flags" --fork --kill-child bash -ec '
    target=$1 cache=$2
    shift 2
    mount -t proc proc "$target/proc"
    mount -t devpts -o newinstance,ptmxmode=666,gid=5,mode=620 devpts "$target/dev/pts"
    ln -sf pts/ptmx "$target/dev/ptmx"
    [ -z "$cache" ] || mount --bind "$cache" "$target/test/ccache"
    ip link show lo | grep -q UP || ip link set lo up
    exec env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
      DEBIAN_FRONTEND=noninteractive CCACHE_DIR=/test/ccache chroot "$target" "$@"
  ' bash "$target" "$cache" "$@"
}

# With no network but a loopback of its own.
in_root() { enter -mpn "$@"; }

# Takes a folder, and packages as in a Depends field.
make_root() {
  local target=$1
  bootstrap
  rm -rf "$target"
  cp -a "$work/base" "$target"
  mkdir -p "$target/test/ccache"
  cp "$root/scripts/lib/root_checks.sh" "$target/test/checks.sh"
  cp "$root/debian/tests/print-label" "$target/test"
  # Packages may start no service, but may have CUPS reload.
  # shellcheck disable=SC2016
  printf '#!/bin/sh\ncase "$*" in *"cups force-reload"*) exit 0 ;; esac\nexit 101\n' \
    >"$target/usr/sbin/policy-rc.d"
  chmod +x "$target/usr/sbin/policy-rc.d"
  echo force-unsafe-io >"$target/etc/dpkg/dpkg.cfg.d/unsafe-io"
  [ -n "$mirror" ] || debian_sources >"$target/etc/apt/sources.list"
  apt-config dump Acquire::Check-Valid-Until Acquire::Check-Date >"$target/etc/apt/apt.conf.d/dates"
  {
    enter -mp "$target" apt-get update -qq &&
      enter -mp "$target" apt-get satisfy -y -qq --no-install-recommends "$2"
  } >"$target.log" 2>&1 || fail "$(tail "$target.log")"
}
