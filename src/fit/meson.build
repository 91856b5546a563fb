core_sources += files('blocks.cpp', 'grey_page.cpp', 'label_finder.cpp', 'paper.cpp', 'plan.cpp')

poppler = dependency('poppler-cpp', required: get_option('fit'), include_type: 'system')
qpdf = dependency('libqpdf', version: '>= 11', required: get_option('fit'), include_type: 'system')
if poppler.found() and qpdf.found()
  pdf_sources = files('pdf/document.cpp', 'pdf/fit_pdf.cpp', 'pdf/unpack_pdf.cpp', 'pdf/viewer.cpp')
  pdf_libraries = [poppler, qpdf, declare_dependency(compile_args: '-DPOINTERHOLDER_TRANSITION=4')]
else
  pdf_sources = files('pdf/absent.cpp')
  pdf_libraries = []
endif
