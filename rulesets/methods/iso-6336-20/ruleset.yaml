format: 1
id: iso-6336-20
title: ISO/TS 6336-20
summary: >-
  Scuffing by the flash temperature: the hottest point on the path of contact, against the temperature at which the oil
  failed the FZG test. The load factors are those of ISO 6336. No credit is taken for short contact times. Our rules
  reproduce the published results of this method only in part.
extends: [scuffing-common, path-of-contact]
runs_with: {lubricant.fzg_stage: any}
files: [friction.yaml, path-of-contact/points.yaml, path-of-contact/load-sharing.yaml, flash-temperature.yaml,
  contact-temperature.yaml, scuffing-common/welding.yaml, safety.yaml,
  scuffing-common/other-loads.yaml, other-loads.yaml, sheets.yaml]
main_values: [mu_m, theta_M, theta_Bmax, theta_S]
