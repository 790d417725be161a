# shellcheck shell=bash disable=SC2034
# What `run` needs, and how it installs that. It keeps to Bash 3.2, which macOS has.

# Each need is "how to tell:what to look for:oldest version:apt's package:dnf's:Homebrew's".
# Of apt's "first|second", the second is taken where the first is not offered.
product_needs=(
    program:cc::build-essential:gcc:
    program:meson:0.56:meson:meson:meson
    program:ninja::ninja-build:ninja-build:ninja
    program:pkg-config::pkg-config:pkgconf-pkg-config:pkgconf
    module:gio-2.0:2.66:libglib2.0-dev:glib2-devel:glib
    module:gsl:2.6:libgsl-dev:gsl-devel:gsl
    module:zlib::zlib1g-dev:zlib-devel:zlib
    module:liblzma::liblzma-dev:xz-devel:xz
    module:libzstd::libzstd-dev:libzstd-devel:zstd
    header:bzlib.h::libbz2-dev:bzip2-devel:bzip2
    module:yaml-0.1::libyaml-dev:libyaml-devel:libyaml
    module:json-c:0.14:libjson-c-dev:json-c-devel:json-c
    module:pangocairo:1.46:libpango1.0-dev:pango-devel:pango
    module:libmicrohttpd:0.9.72:libmicrohttpd-dev:libmicrohttpd-devel:libmicrohttpd
    module:libcurl:7.74:libcurl4-openssl-dev:libcurl-devel:curl
)
qrencode=module:libqrencode:4.0:libqrencode-dev:qrencode-devel:qrencode # AlmaLinux 9's own repositories may lack it
# libadwaita 1.2 brings GTK 4.8.
adwaita=module:libadwaita-1:1.2:libadwaita-1-dev:libadwaita-devel:libadwaita
window_needs=("$adwaita" deb:::librsvg2-common)
font='deb:::fonts-inter|fonts-cantarell'
site_needs=(program:emcc::emscripten program:dpkg-source::dpkg-dev)
test_needs=(
    "$font"
    "$qrencode"
    program:c++::g++
    header:fastjet/ClusterSequence.hh::libfastjet-dev
    header:fastjet/EECambridgePlugin.hh::libfastjetplugins-dev
    program:git::git
    program:xz::xz-utils
    program:zstd::zstd
    program:bzip2::bzip2
    program:ip::iproute2
    program:parallel::parallel
    program:Xvfb::xvfb
    program:xauth::xauth
    program:xdotool::xdotool
    'browser:chromium::chromium-headless-shell|chromium'
    program:node:20:nodejs
    program:npm::npm
    program:zbarimg::zbar-tools
    program:desktop-file-validate::desktop-file-utils
    program:groff::groff-base
    deb:::python3-numpy
    deb:::libjemalloc2
)
hepmc=header:HepMC3/GenEvent.h::libhepmc3-dev # Debian 13 has none
site_test_needs=(program:firefox-esr::firefox-esr program:gpg::gpg program:gpg-agent::gpg-agent)
package_test_needs=(
    deb:::python3-venv deb:::python3-dev deb:::python3-mesonpy deb:::patchelf
    deb:::python3-matplotlib deb:::python3-nbclient deb:::python3-ipykernel
)
lint_needs=(
    program:clang-format::clang-format program:clang-tidy::clang-tidy program:shellcheck::shellcheck
    deb:::flake8 deb:::mypy
)

say() { echo "run: $*" >&2; }

has() { command -v "$1" >/dev/null; }

manager=
if [[ $OSTYPE == darwin* ]]; then
    ! has brew || manager=brew
else
    for name in brew dnf apt-get; do ! has $name || manager=$name; done
fi

# The site's libraries come from Debian 12's source packages.
can_build_site() {
    grep -qsx ID=debian /etc/os-release && ! grep -qsxE 'VERSION_ID="(9|10|11)"' /etc/os-release
}

is_at_least() { [[ $(printf '%s\n' "$2" "$1" | sort -t. -k1,1n -k2,2n -k3,3n | head -1) == "$2" ]]; }

# is_present KIND NAME APT_PACKAGE
is_present() {
    case $1 in
    program) has "$2" ;;
    browser) has "$2-headless-shell" || has "$2" ;;
    module) pkg-config --exists "$2" 2>/dev/null ;;
    header) echo "#if !__has_include(<$2>)"$'\n#error\n#endif' | cc -E - >/dev/null 2>&1 ;;
    deb) [[ $manager != apt-get || $(dpkg-query -W -f '${Status}' "${3%|*}" "${3#*|}" 2>/dev/null) == *'ok installed'* ]] ;;
    esac
}

# Prints why a need that is present will not do, if so.
shortfall() {
    local kind name oldest found
    IFS=: read -r kind name oldest _ <<<"$1"
    [[ $oldest ]] || return 0
    if [[ $kind == module ]]; then found=$(pkg-config --modversion "$name"); else found=$("$name" --version); fi
    is_at_least "${found#v}" "$oldest" || echo "$name is ${found#v}, and $oldest or later is needed"
}

as_root() {
    if ((EUID == 0)); then
        "$@" >&2
    elif has sudo; then
        sudo "$@" >&2
    else
        return 1
    fi
}

# AlmaLinux and its kin keep development packages in a repository that is off.
with_crb() { if [[ $(dnf -q repolist --all) == *$'\n'crb\ * ]]; then echo --enablerepo=crb; fi; }

# The version of a package that the manager would install, or nothing.
offered() {
    case $manager in
    apt-get)
        [[ $(apt-get indextargets) ]] || as_root apt-get update -qq || true
        LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: \([0-9][0-9.]*\).*/\1/p'
        ;;
    dnf)
        # shellcheck disable=SC2046
        dnf -q $(with_crb) repoquery --latest-limit 1 --qf '%{version}\n' "$1" | sed -n 1p
        ;;
    brew) brew info "$1" | sed -n '1s/.*stable \([0-9.]*\).*/\1/p' ;;
    esac
}

package_of() {
    local apt dnf brew
    IFS=: read -r _ _ _ apt dnf brew <<<"$1"
    case $manager in
    apt-get) if [[ $apt != *\|* || $(offered "${apt%|*}") ]]; then echo "${apt%|*}"; else echo "${apt#*|}"; fi ;;
    dnf) echo "$dnf" ;;
    brew) echo "$brew" ;;
    esac
}

get_packages() {
    case $manager in
    apt-get)
        as_root apt-get update -qq &&
            as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
        ;;
    dnf)
        # shellcheck disable=SC2046
        as_root dnf $(with_crb) install -y -q "$@"
        ;;
    brew) brew install "$@" >&2 ;;
    esac
}

# Installs the needs that are missing, and checks the versions of all. Else it says why, and fails.
install() {
    local need kind name apt package names='' packages=() unknown='' fault
    for need in "$@"; do
        IFS=: read -r kind name _ apt _ <<<"$need"
        is_present "$kind" "$name" "$apt" && continue
        names+=" ${name:-$apt}"
        package=$(package_of "$need")
        if [[ $package ]]; then packages+=("$package"); else unknown=1; fi
    done
    if [[ $unknown ]]; then
        say "install these programs and development libraries, then run this again:$names"
        return 1
    fi
    if [[ $names ]]; then
        say "installing with $manager: ${packages[*]}"
        get_packages "${packages[@]}" ||
            { say "that failed. It needs root or sudo: $manager install ${packages[*]}"; return 1; }
    fi
    for need in "$@"; do
        fault=$(shortfall "$need")
        [[ -z $fault ]] || { say "$fault"; return 1; }
    done
}

has_window() { is_present module libadwaita-1 && [[ -z $(shortfall "$adwaita") ]]; }

has_qr() { is_present module libqrencode && [[ -z $(shortfall "$qrencode") ]]; }

# Never fails: without a QR code, a class still gets its address as text.
install_qr() {
    has_qr && return
    if [[ -z $(offered "$(package_of "$qrencode")") ]] || ! install "$qrencode"; then
        say "going on without libqrencode: a class gets its address as text, with no QR code"
    fi
}

# Never fails: without the window there is still the browser.
install_window() {
    local version oldest
    IFS=: read -r _ _ oldest _ <<<"$adwaita"
    if is_present module libadwaita-1; then
        version=$(pkg-config --modversion libadwaita-1)
    else
        version=$(offered "$(package_of "$adwaita")") || true
    fi
    if ! is_at_least "${version:-0}" "$oldest"; then
        say "the window needs GTK 4.8 and libadwaita $oldest, and this system has ${version:-none}; going on without it"
    elif ! install "${window_needs[@]}" "$font" && ! has_window; then
        say "going on without the window"
    fi
}
