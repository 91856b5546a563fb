core_sources += files('tec_channel.cpp', 'tec_greeting.cpp', 'tec_link.cpp', 'tec_packet.cpp', 'tec_session.cpp')
core_sources += files('adapter.cpp', 'echo_filter.cpp', 'ircomm_link.cpp', 'irda_link.cpp')
subdir('ircomm')
