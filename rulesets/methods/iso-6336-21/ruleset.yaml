format: 1
id: iso-6336-21
title: ISO/TS 6336-21
summary: >-
  Scuffing by the integral temperature: a weighted mean of the flank temperature along the path of contact, against that
  at which the oil failed the FZG test. The load factors are those of ISO 6336.
extends: [scuffing-common]
runs_with: {lubricant.fzg_stage: any}
files: [friction.yaml, geometry-factors.yaml, temperature.yaml, safety.yaml,
  scuffing-common/other-loads.yaml, other-loads.yaml, sheets.yaml]
main_values: [mu_mC, theta_M, theta_int, theta_intS]
