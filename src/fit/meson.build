core_sources += files('blocks.cpp', 'grey_page.cpp', 'label_finder.cpp', 'paper.cpp', 'plan.cpp', 'survey.cpp')

poppler = dependency('poppler-cpp', required: get_option('fit'), include_type: 'system', static: is_macos)
qpdf = dependency('libqpdf', version: '>= 11', required: get_option('fit'), include_type: 'system', static: is_macos)
libjpeg = dependency('libjpeg', required: get_option('fit'), include_type: 'system', static: is_macos)
# A C++ library links only with the standard library that it was built for.
can_fit = poppler.found() and qpdf.found() and libjpeg.found() and compiler.links(
  '#include <poppler-document.h>\nint main() { return !poppler::document::load_from_file(""); }',
  dependencies: poppler,
  name: 'poppler-cpp',
)
if get_option('fit').require(can_fit, error_message: 'poppler-cpp does not link').allowed()
  fit_sources = files('pdf/document.cpp', 'pdf/fit_pdf.cpp', 'pdf/unpack_pdf.cpp', 'pdf/viewer.cpp')
  fit_sources += files('../image/picture.cpp', 'picture/fit_picture.cpp', 'picture/picture_file.cpp')
  fit_libraries = [poppler, qpdf, libjpeg, libpng]
  fit_libraries += declare_dependency(compile_args: '-DPOINTERHOLDER_TRANSITION=4')
else
  fit_sources = files('absent.cpp')
  fit_libraries = []
endif
