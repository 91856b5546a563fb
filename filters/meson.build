foreach name : ['rastertoplaten']
  executable(name, name + '.cpp', dependencies: cups, install: true, install_dir: serverbin / 'filter')
endforeach
executable('texttoplaten', 'texttoplaten.cpp', dependencies: [cups, text], install: true, install_dir: serverbin / 'filter')
foreach name : ['imagetoplaten', 'pdftoplaten', 'platentopdf']
  executable(name, name + '.cpp', dependencies: [cups, fit], install: true, install_dir: serverbin / 'filter')
endforeach
