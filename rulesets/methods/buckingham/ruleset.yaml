format: 1
id: buckingham
title: Buckingham
summary: >-
  The dynamic load caused by tooth errors, compared with the beam strength and the limiting wear load. Both are based on
  endurance limits, for unlimited life.
default: true
uses: [geometry]
covers: [external, internal, rack, bevel]
extends: [materials, bridges, equivalent-spur, form-factor, nominal-load, planet-load]
files: [tooth-error.yaml, dynamic-load.yaml, static-load.yaml, wear-load.yaml, internal.yaml, rack.yaml, bevel.yaml,
  alternatives.yaml, sheets.yaml]
main_values: [e, F_i, sigma_e, sigma_es]
not_assessed: [limited life, uneven load across the face, scuffing,
  micropitting, yielding under peak loads, load spectra]

options:
  endurance_limits:
    title: Source of the endurance limits of steel
    symbol: source_of_limits
    choices: [table, formula]
    default: table
    reason: The source's tables are used, since its formulas only approximate them.
