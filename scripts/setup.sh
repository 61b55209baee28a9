# shellcheck shell=bash disable=SC2034 # The lists are used by the scripts that source this one.
# Shared by the scripts: installs missing packages, and builds. Source it.
# It keeps to bash 3.2, which macOS has. There, an empty array counts as unset.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# What the checks keep between runs and share between checkouts. It is safe to delete.
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/vantage-build

# Debian's own Python has the checks' packages, and may not be the first on PATH.
python=python3
if [[ -x /usr/bin/python3 ]]; then python=/usr/bin/python3; fi
export PYTHONDONTWRITEBYTECODE=1

# What a system has no package of, CMake downloads with git.
if [[ $(uname) == Darwin ]]; then
  installer=brew
  build_packages=(cmake ninja pkgconf glfw glm fmt nlohmann-json cli11 libpng libtiff minizip tinyxml2 webp eigen)
elif command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
  installer=apt
  build_packages=(
    g++ cmake ninja-build pkg-config git ca-certificates python3-glad python3-jinja2 libglfw3-dev libglm-dev libimgui-dev
    libstb-dev libpng-dev libtiff-dev libminizip-dev libcli11-dev nlohmann-json3-dev libfmt-dev libegl-dev libgl-dev
    libegl-mesa0 libglx-mesa0 libgl1-mesa-dri fonts-roboto-unhinted gdal-bin libtinyxml2-dev libtinyexr-dev
    libwebp-dev libeigen3-dev fonts-dejavu-core curl
  )
elif command -v dnf >/dev/null; then
  installer=dnf
  build_packages=(
    gcc-c++ cmake ninja-build pkgconf-pkg-config git python3-jinja2 glfw-devel glm-devel fmt-devel json-devel cli11-devel
    libpng-devel libtiff-devel libglvnd-devel mesa-libEGL mesa-libGL mesa-dri-drivers tinyxml2-devel libwebp-devel
    eigen3-devel dejavu-sans-fonts dejavu-sans-mono-fonts
  )
elif command -v pacman >/dev/null; then
  installer=pacman
  build_packages=(gcc cmake ninja pkgconf git python-jinja glfw glm fmt nlohmann-json cli11 libpng libtiff minizip mesa
    tinyxml2 libwebp eigen ttf-dejavu)
else
  installer=none
  build_packages=("a C++20 compiler," "CMake 3.22," "git," "Python with Jinja2," "and GLFW 3.3 or what it needs")
fi

# The checks are set up only on Debian and Ubuntu. Elsewhere, what they need is left to the user.
test_packages=(
  libgtest-dev libgdal-dev python3-pytest python3-numpy python3-pil xvfb xdotool x11-xkb-utils x11-utils openbox ffmpeg
  ccache mesa-vulkan-drivers
)
clang_packages=(clang libclang-rt-dev llvm)
lint_packages=(clang-format clang-tidy glslang-tools shellcheck flake8 mypy g++-mingw-w64-x86-64-posix)
wayland_packages=(sway grim)
web_packages=(dpkg-dev chromium)
windows_packages=(g++-mingw-w64-x86-64-posix dpkg-dev googletest unzip wine wine64)

is_installed() {
  case $installer in
    apt) dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed ;;
    dnf) rpm -q --whatprovides "$1" >/dev/null 2>&1 ;;
    pacman) pacman -T "$1" >/dev/null 2>&1 ;;
    brew) [[ -e $(brew --prefix)/opt/$1 ]] ;;
  esac
}

# Runs a command as root. If it cannot, it prints the command for the user to run.
as_root() {
  if ((EUID == 0)); then
    "$@" >&2
  elif command -v sudo >/dev/null; then
    sudo "$@" >&2
  else
    echo "There is no sudo. Run this as root, and then try again: $*" >&2 && return 1
  fi
}

# Installs those of its arguments that are missing.
install_packages() {
  [[ $installer == apt ]] || set -- "${build_packages[@]}"
  if [[ $installer == none ]]; then
    command -v cmake >/dev/null || { echo "Install $*, then run this again." >&2 && return 1; }
    return 0
  fi
  if [[ $installer == brew ]] && ! command -v brew >/dev/null; then
    echo "Install Homebrew from https://brew.sh, which also brings the compiler. Then run this again." >&2 && return 1
  fi
  local package missing=()
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  if ((${#missing[@]})); then
    echo "Installing: ${missing[*]}" >&2
    case $installer in
      apt) as_root sh -c 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"' sh "${missing[@]}" ;;
      dnf) as_root dnf install -y "${missing[@]}" ;;
      pacman) as_root pacman -S --needed --noconfirm "${missing[@]}" ;;
      brew) brew install "${missing[@]}" >&2 ;;
    esac
  fi
  if [[ $installer == brew ]]; then install_glad; fi
}

# Homebrew has no glad, and its Python takes no packages, so glad gets an environment of its own.
install_glad() {
  local tools=$root/build/python
  if [[ ! -x $tools/bin/glad ]]; then
    python3 -m venv "$tools" >&2
    "$tools/bin/pip" install --quiet -r "$root/cmake/glad-requirements.txt" >&2
  fi
  PATH=$PATH:$tools/bin
}

# private_apt FOLDER deb|deb-src ARGUMENTS... runs apt-get in a folder, with package lists of its own. They
# come from where the system's do, and the system's settings stay as they are.
private_apt() (
  cd "$1" || exit
  local kind=$2 release options=(-qq -o "Dir::Etc::sourcelist=$PWD/sources.list" -o "Dir::Etc::sourceparts=-"
    -o "Dir::State::lists=$PWD/lists" -o "Dir::Cache=$PWD/cache" -o "APT::Sandbox::User=$(id -un)")
  shift 2
  release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  mkdir -p lists/partial cache/archives/partial
  apt-get indextargets --no-release-info --format "$kind \$(REPO_URI) \$(RELEASE) \$(COMPONENT)" 'Created-By: Packages' |
    awk -v release="$release" '$3 == release' | sort -u >sources.list
  apt-get "${options[@]}" update >&2
  apt-get "${options[@]}" "$@" >apt.log 2>&1 || { cat apt.log >&2 && return 1; }
)

# For a build for another system: sets source_options, so that CMake compiles the libraries from Debian's or Ubuntu's
# source packages. They stay in the cache, where ccache also keeps what is compiled from them.
use_source_packages() {
  # Each pair is CMake's name and the package's.
  local library sources=$cache/library-sources libraries=(CLI11=cli11 EIGEN=eigen3 FMT=fmtlib GLFW=glfw3 GLM=glm
    IMGUI=imgui JSON=nlohmann-json3 PNG=libpng1.6 STB=libstb TIFF=tiff TINYEXR=tinyexr TINYXML2=tinyxml2 WEBP=libwebp
    ZLIB=zlib)
  mkdir -p "$cache"
  (
    flock 9 # Two builds may start at once.
    [[ $(cat "$sources/listed" 2>/dev/null) != "${libraries[*]}" ]] || exit 0
    rm -rf "$sources" "$sources.part"
    mkdir "$sources.part"
    private_apt "$sources.part" deb-src source "${libraries[@]#*=}"
    echo "${libraries[*]}" >"$sources.part/listed"
    mv "$sources.part" "$sources"
  ) 9>"$sources.lock"
  source_options=()
  for library in "${libraries[@]}"; do
    source_options+=("-DFETCHCONTENT_SOURCE_DIR_${library%=*}=$(echo "$sources/${library#*=}"-*/)")
  done
}

# A build folder that is set up after this compiles through ccache, if that is installed.
use_ccache() {
  command -v ccache >/dev/null || return 0
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_DIR=$cache/ccache
  # Depend mode saves preprocessing each of the libraries' many small C files.
  export CMAKE_C_COMPILER_LAUNCHER='env;CCACHE_DEPEND=1;ccache'
  # Paths count from the checkout, so that another one finds the same results.
  export CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
  # Without these, nothing that uses a precompiled header is cached.
  export CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
}

# build FOLDER "TARGET..." [CMake options]. Its output goes to standard error.
build() {
  local folder=$root/$1 targets
  read -ra targets <<<"$2"
  shift 2
  if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then set -- -G Ninja "$@"; fi
  if [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]] || (($#)); then
    cmake -S "$root" -B "$folder" "$@" >/dev/null
  fi
  cmake --build "$folder" --target "${targets[@]}" --parallel "$(getconf _NPROCESSORS_ONLN)" >&2
}

# describe_build FOLDER writes its compile_commands.json and the GL loader, for checks that only read the source.
describe_build() {
  cmake -S "$root" --preset sanitize -B "$root/$1" >/dev/null
  cmake --build "$root/$1" --target glad >/dev/null
}

build_vantage() {
  install_packages "${build_packages[@]}"
  build build "vantage assignment"
}
