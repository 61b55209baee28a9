# shellcheck shell=bash
# Shared by the scripts: installs missing Debian or Ubuntu packages, and builds. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
  g++ cmake ninja-build pkg-config python3-glad libglfw3-dev libglm-dev libimgui-dev libstb-dev libpng-dev
  libtiff-dev libminizip-dev libcli11-dev nlohmann-json3-dev libfmt-dev libegl-dev libgl-dev libegl-mesa0 libglx-mesa0
  libgl1-mesa-dri fonts-roboto-unhinted gdal-bin
)
# shellcheck disable=SC2034 # Used by the scripts that source this one.
test_packages=(libgtest-dev python3-pytest python3-numpy python3-pil xvfb xdotool libgdal-dev ffmpeg)
# shellcheck disable=SC2034
clang_packages=(clang libclang-rt-dev llvm)

# Installs those of its arguments that are missing. Other systems are left to CMake's downloads.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo: install those as root, then run this again." >&2 && return 1; }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# private_apt FOLDER deb|deb-src ARGUMENTS... runs apt-get in a folder, with package lists of its own. They
# come from where the system's do, and the system's settings stay as they are.
private_apt() (
  cd "$1"
  local kind=$2 release options=(-qq -o "Dir::Etc::sourcelist=$PWD/sources.list" -o Dir::Etc::sourceparts=-
    -o "Dir::State::lists=$PWD/lists" -o "Dir::Cache=$PWD/cache" -o "APT::Sandbox::User=$(id -un)")
  shift 2
  release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  mkdir -p lists/partial cache/archives/partial
  apt-get indextargets --no-release-info --format "$kind \$(REPO_URI) \$(RELEASE) \$(COMPONENT)" 'Created-By: Packages' |
    awk -v release="$release" 'index($3, release) == 1' | sort -u >sources.list
  apt-get "${options[@]}" update >&2
  apt-get "${options[@]}" "$@" >apt.log 2>&1 || { cat apt.log >&2 && return 1; }
)

# build FOLDER "TARGET..." [CMake options]. Its output goes to standard error.
build() {
  local folder=$root/$1 targets generator=()
  read -ra targets <<<"$2"
  shift 2
  if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  if [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]] || (($#)); then
    cmake -S "$root" -B "$folder" "${generator[@]}" "$@" >/dev/null
  fi
  cmake --build "$folder" --target "${targets[@]}" --parallel "$(getconf _NPROCESSORS_ONLN)" >&2
}

build_vantage() {
  install_packages "${build_packages[@]}"
  build build "vantage assignment"
}
