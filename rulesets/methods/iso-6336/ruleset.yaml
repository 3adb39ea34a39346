format: 1
id: iso-6336
title: ISO 6336:2019
summary: >-
  Pitting and tooth root strength by method B, with the face load factors by method C, the tolerances of ISO 1328-1:2013
  and the root geometry from the generating tool. Force and velocity refer to the reference circle.
default: true
uses: [geometry]
covers: [external, internal, rack]
extends: [iso-common, ring-fillet, fatigue-life, case-depth]
files: [iso-common/application.yaml, load.yaml, iso-common/tolerances.yaml, tolerances.yaml, iso-common/stiffness.yaml,
  iso-common/running-in.yaml, resonance.yaml, simple-dynamic-factor.yaml, dynamic-factor.yaml, shaft-deflection.yaml,
  face-load.yaml, iso-common/transverse-load.yaml, contact-point.yaml, contact-stress.yaml,
  iso-common/lubricant-film.yaml,
  flank-life.yaml, work-hardening.yaml, contact-strength.yaml, iso-common/root-form.yaml,
  ring-fillet/cutter.yaml, ring-fillet/fillet.yaml, iso-common/root-stress.yaml,
  root-stress.yaml, iso-common/root-life.yaml, iso-common/notch-sensitivity.yaml, iso-common/root-strength.yaml,
  safety.yaml, static-strength.yaml, peak.yaml, inverse-life.yaml, fatigue-life/damage.yaml, bins.yaml, fatigue-life/root-spectrum.yaml,
  fatigue-life/flank-spectrum.yaml, fatigue-life/life.yaml,
  iso-common/ring-and-rack.yaml, iso-common/internal.yaml, ring-and-rack.yaml, internal.yaml, ring-root.yaml,
  rack.yaml, case-depth.yaml, alternatives.yaml, sheets.yaml, fatigue-life/sheets.yaml,
  iso-common/planetary.yaml, planetary/either-mesh.yaml, planetary/sun-mesh.yaml, planetary/ring-mesh.yaml]
main_values: [K_A, K_v, K_Hbeta, K_Halpha, K_Fbeta, Y_F, Y_S, sigma_Flim, sigma_Hlim]
not_assessed: [scuffing, micropitting, flank fracture, wear, yielding under peak loads, load spectra, case depth]
