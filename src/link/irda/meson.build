core_sources += files('adapter.cpp', 'echo_filter.cpp', 'irda_link.cpp')
