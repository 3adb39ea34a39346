format: 1
id: agma-2003
title: AGMA 2003-B97
summary: >-
  Bending strength and pitting resistance of straight bevel gears. Load and velocity refer to the outer pitch diameter.
  The geometry factors are calculated by annex C, for a tool with an edge radius of 0.12 modules unless one is stated.
  They lie up to 7 % above Shigley's charts, and J of the gear up to 15 % where the pinion has fewer than 20 teeth.
default: true
uses: [geometry]
covers: [bevel]
extends: [agma-basics, nominal-load]
files: [load-factors.yaml, agma-basics/service.yaml, mean-section.yaml, pitting-geometry.yaml, bending-geometry.yaml,
  stresses.yaml, agma-basics/grades.yaml, strengths.yaml, life.yaml, conditions.yaml, agma-basics/hardness-ratio.yaml,
  safety.yaml, alternatives.yaml, sheets.yaml]
main_values: [K_o, K_v, K_H, Y_J, Z_I, sigma_FP, sigma_HP]
not_assessed: [scuffing, micropitting, wear, yielding under peak loads, load spectra, resonance, case depth]

scope:
  - when: geometry.b <= 0.5 * geometry.R_e
    else: >-
      The method is intended for a face width of up to about 0.3 times the cone distance, and this is over 0.5. Reduce
      it.
    source: {agma-2003: face width, convention: limit of extrapolation}
