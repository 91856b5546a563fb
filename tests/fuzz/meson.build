fuzz_support = declare_dependency(
  link_with: static_library(
    'fuzz-support', files('input.cpp', 'peers.cpp', 'printing.cpp'), dependencies: test_support),
  dependencies: [test_support, cups],
)

# Watching comparisons helps to guess commands, but slows loops over pixels several times.
unwatched = []
foreach hook : ['cmp1', 'cmp4', 'cmp8', 'const_cmp1', 'const_cmp4', 'const_cmp8', 'switch']
  unwatched += '-Wl,--defsym=__sanitizer_cov_trace_@0@=ignore_comparison'.format(hook)
endforeach

programs = []
foreach name : ['irda', 'options', 'raster', 'status', 'stream', 'text']
  programs += executable(
    'fuzz-' + name,
    name + '.cpp',
    cpp_args: '-DPLATEN_PPDS="@0@"'.format(meson.project_source_root() / 'ppd'),
    # Debian's libFuzzer needs libstdc++, and clang would turn -lstdc++ into -lc++.
    link_args: ['-fsanitize=fuzzer', '-l:libstdc++.so.6'] + (name in ['raster', 'text'] ? unwatched : []),
    dependencies: fuzz_support,
  )
endforeach
alias_target('fuzz-targets', programs)
