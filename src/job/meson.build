core_sources += files('page_builder.cpp', 'placement.cpp', 'print_job.cpp')
