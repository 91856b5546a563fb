# Made by scripts/generate. Do not edit.
foreach ppd : [
  'brother-pj-822.ppd',
  'brother-pj-823.ppd',
  'brother-pj-862.ppd',
  'brother-pj-863.ppd',
  'brother-pj-883.ppd',
  'brother-ql-1100.ppd',
  'brother-ql-1110nwb.ppd',
  'epson-cw-c4000.ppd',
  'epson-cw-c6000a.ppd',
  'epson-cw-c6000p.ppd',
  'epson-cw-c6500a.ppd',
  'epson-cw-c6500p.ppd',
  'epson-cw-c8000.ppd',
  'pinnacle-pp7mx.ppd',
  'toshiba-b-sp2d.ppd',
]
  configure_file(input: ppd, output: ppd, copy: true, install_dir: ppd_dir)
endforeach
