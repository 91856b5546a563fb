core_sources += files('page_builder.cpp', 'page_finisher.cpp', 'trimmer.cpp', 'placement.cpp', 'print_job.cpp')
