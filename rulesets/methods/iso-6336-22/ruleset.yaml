format: 1
id: iso-6336-22
title: ISO/TS 6336-22
summary: >-
  Micropitting by method B: the thinnest oil film at seven points on the path of contact, against that at which the oil
  failed the micropitting test. The load factors are those of ISO 6336. The method was developed on modules of 3 to 11 mm
  at 8 to 60 m/s.
extends: [path-of-contact]
runs_with: {lubricant.micropitting_stage: any}
files: [bulk-temperature.yaml, path-of-contact/points.yaml, path-of-contact/load-sharing.yaml, contact-temperature.yaml,
  film.yaml, test-gears.yaml, safety.yaml, spectrum.yaml, sheets.yaml]
main_values: [theta_M, h_min, lambda_GFmin, lambda_GFP]
