# Shared by ./lintel, ./run-tests and the scripts here: finds the product, tells whether it is up to date, and builds it.
# The caller sets $root to the repository's folder.

products="$root/releng/org.lintel.product/target/products"
stamp="$products/sources.cksum"
matched="$products/sources.matched"
classes="$products/classes.jsa"
engine_classes="$products/engine-classes.jsa"

# Sets $script to the start script of the product.
find_product() {
  for script in "$products"/lintel/*/*/*/lintel "$products"/lintel/*/*/*/*.app/Contents/Eclipse/lintel; do
    [ -f "$script" ] && return 0
  done
  return 1
}

# Runs find on all that goes into the product.
find_sources() (
  cd "$root" &&
    find pom.xml bundles features releng samples/office.ifc \
      \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.*' -o -name pom.tycho \) -prune -o "$@"
)

# Their checksum. Contents, unlike dates, survive a copy.
sources() {
  find_sources -type f -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum
}

# Reading the sources takes 50 ms, so it is left out while no file or folder has been touched since they last matched.
is_fresh() {
  [ -f "$stamp" ] && find_product || return
  [ -z "$(find_sources -cnewer "$matched" -print 2>&1)" ] && return
  touch "$matched.$$" 2>/dev/null
  [ "$(cat "$stamp")" = "$(sources)" ] || { rm -f "$matched.$$" && return 1; }
  mv "$matched.$$" "$matched" 2>/dev/null || :
}

# Waits until no other build of this checkout runs. The lock ends with the (sub)shell that takes it.
lock() {
  exec 9<"$root/releng/product.sh"
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $file, "<&=9") or die; flock($file, 2) or die'
  fi
}

# Saves the classes that a check loads in the form that Java starts fastest from. Lintel runs without them too.
share_classes() {
  LINTEL_CLASSES="-XX:ArchiveClassesAtExit=$classes" LINTEL_ENGINE_CLASSES="-XX:ArchiveClassesAtExit=$engine_classes" \
    sh "$script" check "$root/samples/office.ifc" --code ca-t24-1998 \
    --set climate-zone=12 --set building-use=office --no-cache </dev/null >/dev/null 2>&1 || :
}

# Runs a command that builds the product, and records from which sources if it succeeds.
build() {
  before=$(sources)
  rm -f "$stamp" "$matched"
  (cd "$root" && "$@" </dev/null) && find_product && share_classes && echo "$before" >"$stamp"
}

version() {
  sed -n 's/.* version="\([0-9.]*\)\.qualifier".*/\1/p' "$root/releng/org.lintel.product/lintel.product"
}

# The JDK that Maven builds with.
jdk() {
  if [ -n "${JAVA_HOME:-}" ]; then
    echo "$JAVA_HOME"
  else
    java -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n 's/^ *java\.home = //p'
  fi
}

# Platforms go by the names of the IFC engine's folders. This one is that of a product's folder, OS/WS/ARCH.
platform_of() {
  case $1 in
    */linux/gtk/x86_64) echo linux-x86_64 ;;
    */win32/win32/x86_64) echo windows-x86_64 ;;
    */macosx/cocoa/x86_64) echo macosx-x86_64 ;;
    */macosx/cocoa/aarch64) echo macosx-arm64 ;;
    *) echo "$1 is not the folder of a built product" >&2 && return 2 ;;
  esac
}

this_platform() {
  case $(uname) in
    Linux) echo "linux-$(uname -m)" ;;
    Darwin) echo "macosx-$(uname -m)" ;;
    *) echo windows-x86_64 ;;
  esac
}
