format: 1
id: agma-2101
title: AGMA 2101-D04/E25
summary: >-
  Bending strength and pitting resistance by editions D04 and E25, with the geometry factors calculated by AGMA 908 from
  the generating tool. The dynamic factor for a quality number Qv is that of edition C95. Load and velocity refer to the
  operating pitch circle.
default: true
uses: [geometry]
covers: [external, internal, rack]
extends: [agma-basics, ring-fillet, agma-common, form-factor-table, fatigue-life, case-depth, planet-load]
files: [overload.yaml, dynamic-factor.yaml, agma-basics/service.yaml, size-and-rim.yaml, load-distribution.yaml,
  agma-common/pitting-geometry.yaml, pitting-geometry.yaml, agma-common/critical-section.yaml,
  ring-fillet/cutter.yaml, ring-fillet/fillet.yaml,
  agma-common/bending-geometry.yaml, stresses.yaml, agma-basics/grades.yaml, agma-common/bending-strength.yaml,
  agma-common/contact-strength.yaml, agma-common/life.yaml, conditions.yaml, agma-basics/hardness-ratio.yaml,
  safety.yaml, reserve.yaml, hertz.yaml, yield.yaml, inverse-life.yaml,
  fatigue-life/damage.yaml, bins.yaml, fatigue-life/root-spectrum.yaml,
  fatigue-life/flank-spectrum.yaml, fatigue-life/life.yaml, case-depth.yaml,
  agma-basics/rack.yaml, agma-common/ring-and-rack.yaml, agma-common/internal.yaml, agma-common/rack.yaml,
  agma-common/ring-root.yaml, agma-common/rack-root.yaml, ring-and-rack.yaml, rack.yaml, alternatives.yaml, sheets.yaml, fatigue-life/sheets.yaml,
  planetary.yaml]
main_values: [K_o, K_v, K_H, K_s, Y_J, Z_I, sigma_FP, sigma_HP]
not_assessed: [scuffing, micropitting, abrasive wear, yielding under peak loads, load spectra, resonance, case depth]
