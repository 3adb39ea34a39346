tables:
  brinell_from_rockwell:
    title: Brinell hardness of steel from Rockwell C
    source: &conversion {recalled: ASTM E140 conversions for non-austenitic steel}
    unit: HB
    rows: {title: Rockwell C, unit: HRC, match: linear}
    cells: {20: 226, 25: 253, 30: 286, 35: 327, 40: 371, 45: 421, 50: 481, 55: 560, 60: 654, 65: 739}
  brinell_from_vickers:
    title: Brinell hardness of steel from Vickers
    source: *conversion
    unit: HB
    rows: {title: Vickers, unit: HV, match: linear}
    cells: {100: 95, 238: 226, 266: 253, 302: 286, 345: 327, 392: 371, 446: 421, 513: 481, 595: 560, 697: 654, 832: 739}
  brinell_from_superficial:
    title: Brinell hardness of steel from Rockwell 15N
    source: *conversion
    unit: HB
    rows: {title: Rockwell 15N, unit: HR15N, match: linear}
    cells: {69.4: 226, 72.2: 253, 75.0: 286, 77.7: 327, 80.4: 371, 83.0: 421, 85.5: 481, 87.9: 560,
      90.2: 654, 92.2: 739}
  rockwell_from_brinell:
    title: Rockwell C hardness of steel from Brinell
    source: *conversion
    unit: HRC
    rows: {title: Brinell, unit: HB, match: linear}
    cells: {226: 20, 253: 25, 286: 30, 327: 35, 371: 40, 421: 45, 481: 50, 560: 55, 654: 60, 739: 65}
  superficial_from_brinell:
    title: Rockwell 15N hardness of steel from Brinell
    source: *conversion
    unit: HR15N
    rows: {title: Brinell, unit: HB, match: linear}
    cells: {226: 69.4, 253: 72.2, 286: 75.0, 327: 77.7, 371: 80.4, 421: 83.0, 481: 85.5, 560: 87.9,
      654: 90.2, 739: 92.2}
  vickers_from_brinell:
    title: Vickers hardness of steel from Brinell
    source: *conversion
    unit: HV
    rows: {title: Brinell, unit: HB, match: linear}
    cells: {95: 100, 226: 238, 253: 266, 286: 302, 327: 345, 371: 392, 421: 446, 481: 513, 560: 595, 654: 697, 739: 832}
