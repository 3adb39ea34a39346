format: 1
id: agma-classic
title: AGMA, classic form
summary: >-
  The older form of the AGMA equations, as taught in textbooks, with tabulated factors and a dynamic factor below 1 as a
  divisor. For teeth that the table of J does not list, J is calculated by AGMA 908, on which the table is based.
default: true
uses: [geometry]
covers: [external, internal, rack]
extends: [agma-basics, ring-fillet, agma-common, nominal-load, planet-load]
files: [load-factors.yaml, dynamic-factor.yaml, agma-basics/service.yaml, table-tool.yaml,
  agma-common/pitting-geometry.yaml, agma-common/critical-section.yaml,
  ring-fillet/cutter.yaml, ring-fillet/fillet.yaml, agma-common/bending-geometry.yaml,
  geometry-factors.yaml, elastic-coefficient.yaml, stresses.yaml, agma-basics/grades.yaml,
  agma-common/bending-strength.yaml, agma-common/contact-strength.yaml, fatigue-strengths.yaml, agma-common/life.yaml,
  life.yaml, agma-basics/hardness-ratio.yaml, safety.yaml, reserve.yaml,
  agma-basics/rack.yaml, agma-common/ring-and-rack.yaml, agma-common/internal.yaml, agma-common/rack.yaml,
  agma-common/ring-root.yaml, agma-common/rack-root.yaml, ring-and-rack.yaml, sheets.yaml,
  planetary.yaml]
main_values: [K_a, K_v, K_m, J, I, S_fb0, S_fc0]
not_assessed: [scuffing, micropitting, wear, the mounting, resonance, yielding under peak loads, load spectra]
