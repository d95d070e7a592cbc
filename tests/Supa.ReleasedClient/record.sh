#!/usr/bin/env bash
# Makes "reference" and "recorded" from release 1.0.0 itself. Run it after adding a pin; it needs the git history.
set -euo pipefail
cd "$(dirname "$0")/../.."
release=$(mktemp -d)
trap 'rm -rf "$release"' EXIT

git archive a28bc98 | tar -x -C "$release"
dotnet build "$release/src/Supa.Cli" -p:RunAnalyzers=false -p:PathMap="$release=/" --tl:off
for library in Supa Supa.Data Supa.Papers Supa.Notebooks; do
  cp "$release/artifacts/obj/$library/release/ref/$library.dll" tests/Supa.ReleasedClient/reference/
done

kit="$release/artifacts/bin/Supa.Cli/release"
dotnet build tests/Supa.ReleasedClient --tl:off
cp artifacts/bin/Supa.ReleasedClient/release/Supa.ReleasedClient.{dll,runtimeconfig.json} "$kit"
SUPA_DATA="$release/no-data" dotnet "$kit/Supa.ReleasedClient.dll"
