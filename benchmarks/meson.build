executable('floor', 'floor.cpp', cpp_args: '-Wno-deprecated-declarations', dependencies: libcups)
