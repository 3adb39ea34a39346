format: 1
id: z-factor
title: Z-factor method
summary: >-
  The Hertzian stress at the pitch point by the factors Z_H, Z_M and Z_ε, with tabulated load factors, and the tooth
  root stress under a load at the tip. The allowable stress numbers, and the factors that the source omits, are from ISO
  6336.
default: true
uses: [geometry]
covers: [external, internal, rack, bevel]
extends: [iso-common, equivalent-spur, nominal-load, planet-load]
files: [iso-common/application.yaml, load-factors.yaml, dynamic-factor.yaml, iso-common/tolerances.yaml,
  iso-common/stiffness.yaml, iso-common/running-in.yaml, iso-common/transverse-load.yaml, contact-stress.yaml,
  iso-common/lubricant-film.yaml, contact-strength.yaml, iso-common/root-form.yaml, iso-common/root-stress.yaml,
  bending-stress.yaml, iso-common/root-life.yaml, iso-common/notch-sensitivity.yaml, iso-common/root-strength.yaml,
  sizes.yaml, iso-common/ring-and-rack.yaml, iso-common/internal.yaml, ring-and-rack.yaml, internal.yaml, rack.yaml,
  bevel.yaml, sheets.yaml, iso-common/planetary.yaml, planetary.yaml]
main_values: [K_A, K_Hv, K_Hbeta, K_Halpha, Y_b, sigma_Flim, sigma_Hlim]
not_assessed: [scuffing, micropitting, wear, lubricant viscosity, resonance, yielding under peak loads, load spectra]
