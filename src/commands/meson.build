core_sources += files('command_file.cpp', 'status_report.cpp')
text_sources += files('command_job.cpp', 'test_label.cpp')
