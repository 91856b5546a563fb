#!/bin/bash
# The part of scripts/test-package that runs inside a test root, with that root's own CUPS.
# Usage: checks.sh package | meson
set -euo pipefail
export AUTOPKGTEST_ARTIFACTS=/test/out
[ -x /test/print-label ] || { echo "ERROR: Only scripts/test-package runs this." >&2 && exit 1; }
trap 'echo "FAILED at line $LINENO: $BASH_COMMAND"; tail /var/log/cups/error_log' ERR

wait_for_cups() {
  for _ in $(seq 100); do
    if lpstat -r 2>/dev/null | grep -q 'is running'; then return; fi
    sleep 0.2
  done
  return 1
}

start_cups() {
  # Its own backends browse the network.
  rm -f /usr/lib/cups/backend/{snmp,dnssd,mdns} /usr/lib/cups/{backend,driver}/driverless*
  sed -i 's/^Browsing .*/Browsing No/' /etc/cups/cupsd.conf
  /etc/init.d/cups start
  wait_for_cups
}

# Every path but what CUPS, dpkg and fontconfig keep for themselves as they run.
list_files() {
  find / -xdev \( -path /test -o -path /run -o -path /var/log -o -path /var/cache/cups \
    -o -path /var/cache/fontconfig -o -path /var/spool/cups/tmp/.cache \
    -o -path '/var/spool/cups/[cd][0-9]*' \
    -o -path '/etc/cups/printers.conf*' -o -path /etc/printcap -o -path '/var/lib/dpkg/*-old' \
    \) -prune -o -print | sort
}

check_printing() {
  wait_for_cups
  [ "$(lpinfo -m | grep -c ', Platen ')" = "$(platen models | grep -c ' dpi')" ]
  /test/print-label
  echo "ok printing"
}

check_native_type() {
  lpadmin -p native -E -v platen-tcp://localhost -m lsb/usr/platen/pinnacle-pp7mx.ppd
  echo job | lp -d native -H hold -o document-format=application/vnd.platen-native
  lpadmin -x native
  echo "ok MIME type"
}

# A queue's settings, and what it would send for a label.
settings() {
  lpoptions -p kept -l
  lpstat -v kept
  cupsfilter -e -p /etc/cups/ppd/kept.ppd -m printer/kept \
    /usr/share/doc/printer-driver-platen/examples/address-62x29mm.pdf 2>/dev/null >/test/stream
  [ -s /test/stream ]
  cksum </test/stream
}

check_upgrade() {
  lpadmin -p kept -E -v platen-tcp://localhost -m lsb/usr/platen/brother-ql-1100.ppd \
    -o PageSize=29x90mm -o Cut=Job -o Density=2 -o OffsetX=-1.5
  lpadmin -p custom -E -v platen-tcp://localhost -m lsb/usr/platen/epson-cw-c4000.ppd \
    -o PageSize=Custom.50x70mm
  settings >/test/settings
  grep -q '^Cut/.* \*Job' /test/settings
  grep -q 'Platen 0\.0\.1"' /etc/cups/ppd/kept.ppd
  dpkg -i /test/new.deb
  for queue in kept custom; do
    grep -qF "Platen $(dpkg-deb -f /test/new.deb Version)\"" "/etc/cups/ppd/$queue.ppd"
  done
  settings | diff /test/settings -
  grep -q '^\*DefaultPageSize: Custom.50x70mm' /etc/cups/ppd/custom.ppd
  lpadmin -x kept
  lpadmin -x custom
  echo "ok upgrade"
}

package() {
  start_cups
  list_files >/test/before
  dpkg -i /test/old.deb
  wait_for_cups
  check_native_type
  check_upgrade
  [ "$(stat -c %a /usr/lib/cups/backend/platen-{tcp,serial,bluetooth,irda} | xargs)" = '755 744 744 744' ]
  check_printing
  dpkg --purge printer-driver-platen
  list_files | diff /test/before -
  echo "ok purge"
}

meson_install() {
  start_cups
  list_files >/test/before
  git clone -q file:///test/platen.git /test/platen
  cd /test/platen
  meson setup build -Dwerror=true >/dev/null
  ninja -C build --quiet
  meson install -C build --quiet
  cp -r samples /test/samples
  cd /
  # Packed away, so that nothing can reach it until it is needed to uninstall.
  tar -C /test -cf /test/checkout.tar --remove-files platen
  PLATEN_SAMPLES=/test/samples check_printing
  tar -C /test -xf /test/checkout.tar
  ninja -C /test/platen/build uninstall >/dev/null
  list_files | diff /test/before -
  echo "ok uninstall"
}

set -E
case $1 in
  package) package ;;
  meson) meson_install ;;
esac
