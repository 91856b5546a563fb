text_sources = files('decoding.cpp', 'grid.cpp', 'lines.cpp', 'plain_file.cpp', 'text_pages.cpp', 'typeface.cpp')

text_libraries = []
foreach name : ['freetype2', 'fontconfig', 'libutf8proc']
  text_libraries += dependency(name, include_type: 'system', static: is_macos)
endforeach
