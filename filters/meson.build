foreach name : ['rastertoplaten']
  executable(name, name + '.cpp', dependencies: cups, install: true, install_dir: serverbin / 'filter')
endforeach
foreach name : ['commandtoplaten', 'texttoplaten']
  executable(name, name + '.cpp', dependencies: [cups, text], install: true, install_dir: serverbin / 'filter')
endforeach
foreach name : ['imagetoplaten', 'pdftoplaten', 'platentopdf']
  executable(name, name + '.cpp', dependencies: [cups, fit], install: true, install_dir: serverbin / 'filter')
endforeach
