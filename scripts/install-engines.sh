#!/bin/sh
# Gets what `npm run test:system` needs, on Debian. nginx, Apache and Caddy are unpacked into node_modules
# and not installed, because installing them starts their services. Chromium is installed when missing.
set -eu

engines="$(cd "$(dirname "$0")/.." && pwd)/node_modules/.cache/engines"

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

if [ -d "$engines" ] && command -v chromium >/dev/null; then exit 0; fi
as_root apt-get update -qq

if ! command -v chromium >/dev/null; then
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium
fi

if [ ! -d "$engines" ]; then
  mkdir -p "$(dirname "$engines")"
  scratch="$(mktemp -d "$engines.XXXXXX")"
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch"
  # Later Debian releases renamed the APR libraries, so their names are read from Apache's own package.
  libraries="$(apt-cache depends apache2-bin | sed -nE 's/^ *Depends: (libapr(util)?1(t64)?)$/\1/p')"
  # shellcheck disable=SC2086
  apt-get download -qq -o APT::Sandbox::User="$(id -un)" nginx apache2-bin caddy $libraries
  for package in ./*.deb; do dpkg -x "$package" unpacked; done
  mv unpacked "$engines"
fi
