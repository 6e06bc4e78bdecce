#!/bin/sh
# Runs an installed Maven 3.8 or newer. Without one, it fetches the version pinned in .mvn from $MVNW_REPOURL.
set -eu
cd "$(dirname "$0")"

installed=$(mvn --batch-mode --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p')
case "$installed" in
  "" | [12].* | 3.[0-7].*) ;;
  *) exec mvn "$@" ;;
esac

pinned() { sed -n "s/^$1=//p" .mvn/maven.properties; }
version=$(pinned version)
folder="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
maven="$folder/apache-maven-$version"
if [ ! -x "$maven/bin/mvn" ]; then
  if [ -z "${MVNW_REPOURL:-}" ]; then
    echo "Install a JDK 17 or newer and Maven 3.8 or newer, or set MVNW_REPOURL to a Maven repository to fetch Maven $version from." >&2
    exit 1
  fi
  mkdir -p "$folder"
  download=$(mktemp -d "$folder/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  curl -fsSL -o "$download/maven.tar.gz" \
    "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  digest=$({ sha512sum "$download/maven.tar.gz" 2>/dev/null || shasum -a 512 "$download/maven.tar.gz"; } | cut -d' ' -f1)
  if [ "$digest" != "$(pinned sha512)" ]; then
    echo "The download of Maven $version does not have the checksum in .mvn/maven.properties." >&2
    exit 1
  fi
  tar -xzf "$download/maven.tar.gz" -C "$download"
  mv "$download/apache-maven-$version" "$maven"
  rm -rf "$download"
fi
exec "$maven/bin/mvn" "$@"
