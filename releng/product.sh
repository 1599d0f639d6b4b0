# Shared by ./lintel and ./run-tests: finds the product, tells whether it is up to date, and builds it.
# The caller sets $root to the repository's folder.

products="$root/releng/org.lintel.product/target/products"
stamp="$products/sources.cksum"

# Sets $script to the start script of the product.
find_product() {
  for script in "$products"/lintel/*/*/*/lintel "$products"/lintel/*/*/*/*.app/Contents/Eclipse/lintel; do
    [ -f "$script" ] && return 0
  done
  return 1
}

# A checksum of all that goes into the product. Contents, unlike dates, survive a copy and notice a deletion.
sources() (
  cd "$root" &&
    find pom.xml bundles features releng samples/office.ifc \
      \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.*' -o -name pom.tycho \) -prune \
      -o -type f -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum
)

is_fresh() {
  [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$(sources)" ] && find_product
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

# Runs a command that builds the product, and records from which sources if it succeeds.
build() {
  before=$(sources)
  rm -f "$stamp"
  (cd "$root" && "$@" </dev/null) && find_product && echo "$before" >"$stamp"
}
