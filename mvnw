#!/bin/sh
# Runs the Maven release that Tycho needs. Any installed Maven fetches it, once.
set -eu
version=3.9.16
dists="${MAVEN_DISTS:-$HOME/.m2/dists}"
maven="$dists/apache-maven-$version"
if [ ! -x "$maven/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "mvnw: Maven (mvn) is not installed" >&2; exit 2; }
  mkdir -p "$dists"
  unpacking=$(mktemp -d "$dists/fetch.XXXXXX")
  trap 'rm -rf "$unpacking"' EXIT
  (
    cd "$unpacking"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar xzf "apache-maven-$version-bin.tar.gz"
  )
  mv "$unpacking/apache-maven-$version" "$dists/"
  rm -rf "$unpacking"
fi
exec "$maven/bin/mvn" "$@"
