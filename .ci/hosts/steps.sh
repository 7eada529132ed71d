# The host steps, in order. Those after net10 compare their result bits with its.
step 'pack' bash .ci/hosts/pack
step 'package contents' bash .ci/hosts/contents
step '.NET 10 at each vector width' bash .ci/hosts/net10
step '.NET 8 at each vector width' bash .ci/hosts/net8
step 'Native AOT' bash .ci/hosts/native-aot
step 'Arm64 under qemu' bash .ci/hosts/arm64
step '.NET Framework 4.7.2 under Mono' bash .ci/hosts/net472
step 'Roslyn 4.3, C# 9 and netstandard2.1' bash .ci/hosts/roslyn-4.3
step 'transitive reference' bash .ci/hosts/transitive
step 'from a git URL, checked out with CRLF' bash .ci/hosts/from-git
step 'same bytes from another folder' bash .ci/hosts/reproducible
step 'linter on the hosts' bash .ci/hosts/lint
