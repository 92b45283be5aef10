# shellcheck shell=bash
# Sourced by ./dev and .ci/run. `require PACKAGE...` takes Debian's names for packages, and installs
# those whose tools or headers are missing. Where it cannot, it says what to install, and exits.

has_command() {
    command -v "$1" >/dev/null
}

has_header() {
    echo "#include <$1>" | "${CC:-cc}" -E -x c - >/dev/null 2>&1
}

node_prefix() {
    dirname "$(dirname "$(readlink -f "$(command -v node)")")"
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
    libclang-rt-dev)
        has_command clang && compgen -G "$(clang -print-runtime-dir)/*fuzzer_no_main*" >/dev/null
        ;;
    neovim) has_command nvim ;;
    emacs-nox) has_command emacs ;;
    elpa-eglot) has_command emacs && emacs --batch -f package-initialize -l eglot 2>/dev/null ;;
    nodejs) has_command node ;;
    dpkg-dev) has_command dpkg-shlibdeps ;;
    g++) has_command c++ ;;
    libnode-dev) [[ -f $(node_prefix)/include/node/node_api.h ]] ;;
    polyml) has_command poly ;;
    ninja-build) has_command ninja ;;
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

# require_node_modules DIRECTORY: installs what its lock file names, unless that is already there.
require_node_modules() {
    require nodejs npm
    if [[ ! $1/node_modules/.package-lock.json -nt $1/package-lock.json ]]; then
        echo "Installing the npm packages of $1" >&2
        (cd "$1" && npm ci --loglevel=error) </dev/null >&2
    fi
}
