core_sources += files('blocks.cpp', 'grey_page.cpp', 'label_finder.cpp', 'paper.cpp', 'plan.cpp', 'survey.cpp')

poppler = dependency('poppler-cpp', required: get_option('fit'), include_type: 'system')
qpdf = dependency('libqpdf', version: '>= 11', required: get_option('fit'), include_type: 'system')
libjpeg = dependency('libjpeg', required: get_option('fit'), include_type: 'system')
if poppler.found() and qpdf.found() and libjpeg.found()
  fit_sources = files('pdf/document.cpp', 'pdf/fit_pdf.cpp', 'pdf/unpack_pdf.cpp', 'pdf/viewer.cpp')
  fit_sources += files('../image/picture.cpp', 'picture/fit_picture.cpp', 'picture/picture_file.cpp')
  fit_libraries = [poppler, qpdf, libjpeg, libpng]
  fit_libraries += declare_dependency(compile_args: '-DPOINTERHOLDER_TRANSITION=4')
else
  fit_sources = files('absent.cpp')
  fit_libraries = []
endif
