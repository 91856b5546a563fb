core_sources += files('outbox.cpp', 'replies.cpp')
