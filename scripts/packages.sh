# shellcheck shell=bash
# Sourced by ./dev and .ci/run. `require PACKAGE...` takes Debian's names for packages, and installs
# those whose tools or headers are missing. Where it cannot, it says what to install, and exits.

has_command() {
    command -v "$1" >/dev/null
}

has_header() {
    echo "#include <$1>" | "${CC:-cc}" -E -x c - >/dev/null 2>&1
}

# Looks for what a package provides, so that an installation by other means counts too.
is_provided() {
    case $1 in
    gcc) has_command "${CC:-cc}" ;;
    libc6-dev) has_header stdio.h ;;
    libuv1-dev) has_header uv.h ;;
    libjansson-dev) has_header jansson.h ;;
    libgmp-dev) has_header gmp.h ;;
    libcmocka-dev) has_header cmocka.h ;;
    neovim) has_command nvim ;;
    polyml) has_command poly ;;
    lua-check) has_command luacheck ;;
    *) has_command "$1" ;;
    esac
}

install_packages() {
    local run=(env DEBIAN_FRONTEND=noninteractive)
    if ((EUID != 0)); then
        has_command sudo || return
        run=(sudo "${run[@]}")
    fi
    has_command apt-get || return
    echo "Installing $*" >&2
    # One unreachable source should not stop an installation from the others.
    "${run[@]}" apt-get update -qq || true
    "${run[@]}" apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=300 "$@"
}

require() {
    local package missing=()
    for package in "$@"; do
        is_provided "$package" || missing+=("$package")
    done
    if ((${#missing[@]})) && ! install_packages "${missing[@]}" </dev/null >&2; then
        echo "Please install these Debian packages, or your system's equivalents:" >&2
        echo "    ${missing[*]}" >&2
        exit 2
    fi
}
