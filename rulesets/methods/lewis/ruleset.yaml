format: 1
id: lewis
title: Lewis and Barth
summary: >-
  The tooth as a cantilever loaded at its tip, with Barth's velocity factor. The Lewis stress is nominal: it has no
  stress concentration, and is not the actual root stress. A helical or bevel gear is rated as its equivalent spur gear.
default: true
uses: [geometry]
covers: [external, internal, rack, bevel]
extends: [materials, bridges, equivalent-spur, form-factor, nominal-load, planet-load]
files: [velocity-factor.yaml, service-factor.yaml, static-stress.yaml, bending.yaml, alternatives.yaml, sheets.yaml,
  planetary.yaml]
main_values: [sigma_F, sigma_0, y, C_v, curve, C_s]
not_assessed: [pitting and wear, fatigue life, stress concentration at the root, uneven load across the face, scuffing,
  micropitting, yielding under peak loads, load spectra]
