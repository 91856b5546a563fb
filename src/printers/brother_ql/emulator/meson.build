emulation_sources += files(
  'emulator.cpp', 'firmware.cpp', 'escp_mode.cpp', 'escp_page.cpp', 'packbits.cpp', 'products.cpp', 'raster_mode.cpp', 'rolls.cpp')

# Shared with the PocketJet emulator.
emulation_sources += files('../../brother_reading/bit_image.cpp', '../../brother_reading/rules.cpp')
