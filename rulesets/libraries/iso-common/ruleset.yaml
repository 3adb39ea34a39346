format: 1
id: iso-common
kind: library
title: Rules shared by the ISO-based methods
summary: >-
  The parts of ISO 6336 that the Z-factor method borrows: materials, tolerances, stiffness, running-in, the root form
  and the root strength. A method that extends this library defines the loads `w` and `w_m`, `K_Hbeta` and `Z_eps`.
extends: [materials, bridges]
files: [material-classes.yaml, material-table.yaml, stress-limits.yaml, application.yaml, tolerances.yaml,
  stiffness.yaml, running-in.yaml, transverse-load.yaml, lubricant-film.yaml, root-form.yaml, root-stress.yaml,
  root-life.yaml, notch-sensitivity.yaml, root-strength.yaml, conditions.yaml, ring-and-rack.yaml, internal.yaml, planetary.yaml,
  alternatives.yaml]

scope:
  - when: tooth_system != "composite"
    else: Only involute teeth are covered, and mesh.tooth_system is composite.
